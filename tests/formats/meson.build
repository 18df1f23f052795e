format_checks = static_library('format-checks', 'expect.c', dependencies: support_dep)

foreach path : [
  'csv/test-reader.c',
  'dot/test-reader.c',
  'graphml/test-reader.c',
  'json/test-flat.c',
  'json/test-lecture.c',
  'json/test-reader.c',
  'json/test-writer.c',
  'stp/test-reader.c',
  'test-as-saved.c',
  'test-limits.c',
  'test-load.c',
  'test-public-files.c',
  'test-references.c',
  'test-round-trips.c',
  'test-save.c',
  'test-table.c',
]
  name = path.replace('test-', '').replace('/', '-').replace('.c', '')
  tests += {'formats-' + name: {'sources': files(path), 'with': format_checks}}
endforeach
