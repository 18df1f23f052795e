foreach name : ['cover', 'slides']
  test('reduction-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [app_dep, interruption_dep, support_dep]),
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

test('reduction-command',
  executable('test-command', 'test-command.c',
    include_directories: '../cli',
    link_with: cli_checks,
    dependencies: model_dep,
  ),
  depends: cli_driver,
  env: test_env,
  protocol: 'tap',
)

test('window-reduction', with_display,
  args: [
    '1400x900',
    executable('test-window', 'test-window.c',
      link_with: harness,
      dependencies: [app_dep, interruption_dep, support_dep],
    ),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 120,
)
