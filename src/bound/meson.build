bound_needs = [engine_dep, cc.find_library('glpk', has_headers: 'glpk.h')]

bound_dep = declare_dependency(
  link_with: static_library('moats-bound',
    'ascent.c',
    'bound.c',
    'branching.c',
    'cuts.c',
    'relaxation.c',
    'search.c',
    'trees.c',
    dependencies: bound_needs,
  ),
  dependencies: bound_needs,
)
