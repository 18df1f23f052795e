test('install', find_program('test-install'),
  args: meson.project_build_root(),
  depends: moats,
  protocol: 'tap',
  timeout: 120,
)

test('window-memory', with_display,
  args: [
    '1400x900',
    executable('test-memory', 'test-memory.c', compiled_schemas,
      link_with: harness,
      dependencies: [app_dep, support_dep],
    ),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 120,
)
