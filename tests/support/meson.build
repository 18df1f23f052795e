support_needs = [core_dep, declare_dependency(include_directories: '..')]

support_dep = declare_dependency(
  link_with: static_library('test-support',
    'assertions.c',
    'drawables.c',
    'drawing.c',
    'hard-instance.c',
    'random-choices.c',
    'random-instance.c',
    'tangled-instance.c',
    'written-instance.c',
    dependencies: support_needs,
  ),
  dependencies: support_needs,
)

interruption_dep = declare_dependency(
  link_whole: static_library('test-interruption', 'interruption.c', dependencies: support_needs),
  link_args: ['-Wl,--wrap=g_cancellable_is_cancelled', '-Wl,--wrap=g_get_monotonic_time'],
)
