test('layout',
  executable('test-layout', 'test-layout.c', dependencies: [layout_dep, support_dep]),
  env: test_env,
  protocol: 'tap',
  timeout: 120,
)

test('layout-planar',
  executable('test-planar', 'test-planar.c', 'planar-instance.c',
    dependencies: [analysis_dep, interruption_dep, support_dep],
  ),
  env: test_env,
  protocol: 'tap',
  timeout: 120,
)
