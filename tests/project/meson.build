foreach name : ['layers', 'options']
  test('project-' + name, find_program('test-' + name),
    args: meson.project_source_root(),
    protocol: 'tap',
    priority: 1,
    timeout: 240,
  )
endforeach

if get_option('window')
  test('install', find_program('test-install'),
    args: meson.project_build_root(),
    depends: moats,
    protocol: 'tap',
    timeout: 120,
  )
endif
