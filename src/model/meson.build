model_needs = [
  declare_dependency(include_directories: source_root),
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('gmp'),
  cc.find_library('m'),
  cc.find_library('planarity', has_headers: 'planarity/graph.h'),
]

model_dep = declare_dependency(
  link_with: static_library('moats-model',
    'algorithm.c',
    'checks.c',
    'edit.c',
    'error.c',
    'generate.c',
    'guarantee.c',
    'history.c',
    'index.c',
    'instance.c',
    'lecture.c',
    'number-text.c',
    'number.c',
    'planarity.c',
    'rational.c',
    'simple-graph.c',
    dependencies: model_needs,
  ),
  dependencies: model_needs,
)
