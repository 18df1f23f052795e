test('install', find_program('test-install'),
  args: meson.project_build_root(),
  depends: moats,
  protocol: 'tap',
  timeout: 120,
)
