layout_needs = [model_dep]

layout_dep = declare_dependency(
  link_with: static_library('moats-layout',
    'arrange.c',
    'clearance.c',
    'component.c',
    'layout.c',
    'pivot-mds.c',
    'pivots.c',
    'spacing.c',
    'stress.c',
    dependencies: layout_needs,
  ),
  dependencies: layout_needs,
)
