reduction_needs = [bound_dep, engine_dep]

reduction_dep = declare_dependency(
  link_with: static_library('moats-reduction',
    'cover-search.c',
    'cover.c',
    'reduction.c',
    dependencies: reduction_needs,
  ),
  dependencies: reduction_needs,
)
