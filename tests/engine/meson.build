engine_checks = static_library('engine-checks',
  'agreement-dual.c',
  'agreement-moment.c',
  'agreement-reasons.c',
  'agreement-run.c',
  'agreement-state.c',
  'cases.c',
  'twin.c',
  dependencies: support_dep,
)

foreach name : ['certificate', 'examples', 'large', 'situations', 'twin']
  tests += {'engine-' + name: {'sources': files('test-@0@.c'.format(name)), 'with': engine_checks}}
endforeach
