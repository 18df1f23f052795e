test_env = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_TEST_SRCDIR': meson.current_source_dir(),
})

subdir('support')
subdir('model')
subdir('engine')
subdir('formats')
subdir('layout')
subdir('analysis')
subdir('scene')
subdir('examples')
subdir('cli')
subdir('export')
subdir('app')
subdir('proof')
subdir('bound')
subdir('reduction')
subdir('bench/solve')
subdir('bench/frames')
subdir('bench/launch')
subdir('fuzz')
subdir('install')
