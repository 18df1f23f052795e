scene_checks = static_library('scene-checks', 'stages.c',
  dependencies: [formats_dep, scene_dep, support_dep],
)

foreach name : [
  'geometry', 'history', 'inspection', 'labels', 'moats', 'narration', 'numbers', 'overview',
  'question', 'raster',
]
  test('scene-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: scene_checks,
      dependencies: [formats_dep, scene_dep, support_dep],
    ),
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
