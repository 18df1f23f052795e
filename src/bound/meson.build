core_sources += files(
  'ascent.c',
  'bound.c',
  'branching.c',
  'cuts.c',
  'relaxation.c',
  'search.c',
  'trees.c',
)
