test('window-random', with_display,
  args: [
    '1024x700',
    executable('test-random', 'commands.c', 'controls.c', 'samples.c', 'test-random.c', 'user.c',
      link_with: harness,
      dependencies: [app_dep, support_dep],
    ),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 240,
)
