foreach name : ['crossings', 'diagnosis']
  test('analysis-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [analysis_dep, support_dep]),
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
