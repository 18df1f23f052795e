proof_checks = static_library('proof-checks',
  'contraction.c',
  'counting.c',
  'planar-instance.c',
  'trees.c',
  link_with: engine_checks,
  dependencies: support_dep,
)

foreach name : ['examples', 'lemmas']
  tests += {'proof-' + name: {'sources': files('test-@0@.c'.format(name)), 'with': proof_checks}}
endforeach
