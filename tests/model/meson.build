foreach name : ['checks', 'edit', 'generate', 'lecture', 'number-text', 'rational']
  test('model-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: support_dep),
    env: test_env,
    protocol: 'tap',
  )
endforeach
