proof_checks = static_library('proof-checks',
  'accounts.c',
  'contraction.c',
  'planar-instance.c',
  'trees.c',
  link_with: engine_checks,
  dependencies: [proof_dep, support_dep],
)

foreach name : ['examples', 'lemmas']
  test('proof-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: proof_checks,
      dependencies: [formats_dep, proof_dep, support_dep],
    ),
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

test('proof-command',
  executable('test-command', 'test-command.c',
    include_directories: '..',
    link_with: cli_checks,
    dependencies: model_dep,
  ),
  depends: cli_driver,
  env: test_env,
  protocol: 'tap',
  timeout: 120,
)

test('proof-sheets',
  executable('test-sheets', 'test-sheets.c',
    link_with: scene_checks,
    dependencies: [formats_dep, scene_dep, support_dep],
  ),
  env: test_env,
  protocol: 'tap',
  timeout: 120,
)

test('window-proof', with_display,
  args: [
    '1400x900',
    executable('test-window', 'test-window.c', link_with: harness, dependencies: [app_dep, support_dep]),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 120,
)
