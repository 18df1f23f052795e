export_checks = static_library('export-checks', 'output-folder.c', dependencies: support_dep)

foreach name : ['command', 'documents', 'films', 'slides']
  tests += {'export-' + name: {'sources': files('test-@0@.c'.format(name)), 'with': [cli_checks, export_checks]}}
endforeach
