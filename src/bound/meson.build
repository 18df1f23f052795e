core_sources += files(
  'ascent.c',
  'bound.c',
  'branching.c',
  'cuts.c',
  'relaxation.c',
  'search.c',
  'solve.c',
  'trees.c',
)
