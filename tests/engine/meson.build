engine_checks = static_library('engine-checks',
  'agreement-moment.c',
  'agreement-reasons.c',
  'agreement-run.c',
  'agreement-state.c',
  'cases.c',
  'twin.c',
  dependencies: [engine_dep, support_dep],
)

foreach name : ['certificate', 'examples', 'large', 'situations', 'twin']
  test('engine-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: engine_checks,
      dependencies: [engine_dep, support_dep],
    ),
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
