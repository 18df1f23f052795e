format_checks = static_library('format-checks', 'expect.c', dependencies: formats_dep)

foreach name : [
  'as-saved',
  'csv-reader',
  'dot-reader',
  'graphml-reader',
  'json-lecture',
  'json-reader',
  'json-writer',
  'limits',
  'load',
  'public-files',
  'references',
  'round-trips',
  'save',
  'stp-reader',
]
  test('formats-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      c_args: get_option('b_sanitize') == 'none' ? [] : ['-DMOATS_SANITIZED'],
      link_with: format_checks,
      dependencies: [engine_dep, formats_dep, support_dep],
    ),
    env: test_env,
    protocol: 'tap',
    timeout: 180,
  )
endforeach
