analysis_needs = [engine_dep, layout_dep]

analysis_dep = declare_dependency(
  link_with: static_library('moats-analysis',
    'clutter.c',
    'crossings.c',
    'diagnosis.c',
    'repair.c',
    'segment.c',
    'sweep.c',
    'wording.c',
    dependencies: analysis_needs,
  ),
  dependencies: analysis_needs,
)
