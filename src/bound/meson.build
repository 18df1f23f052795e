core_sources += files(
  'ascent.c',
  'bound.c',
  'branching.c',
  'cuts.c',
  'heuristic.c',
  'relaxation.c',
  'search-state.c',
  'solve.c',
)
