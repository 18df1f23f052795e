support_dep = declare_dependency(
  link_with: static_library('moats-test-support',
    'assertions.c',
    'drawing.c',
    'random-choices.c',
    'random-instance.c',
    'tangled-instance.c',
    'written-instance.c',
    include_directories: '..',
    dependencies: engine_dep,
  ),
  include_directories: '..',
  dependencies: engine_dep,
)
