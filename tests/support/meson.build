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

interruption_dep = declare_dependency(
  link_whole: static_library('moats-test-interruption', 'interruption.c',
    include_directories: '..',
    dependencies: model_dep,
  ),
  link_args: ['-Wl,--wrap=g_cancellable_is_cancelled', '-Wl,--wrap=g_get_monotonic_time'],
)
