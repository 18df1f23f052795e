# Debian's pyatspi is installed for its own Python only.
test('access-tree', with_display,
  args: ['1400x900', 'dbus-run-session', '/usr/bin/python3', files('test_tree.py'), moats],
  timeout: 120,
)

test('access-window', with_display,
  args: [
    '1400x900',
    executable('test-window', 'test-window.c',
      include_directories: '..',
      link_with: harness,
      dependencies: [app_dep, support_dep],
    ),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 120,
)
