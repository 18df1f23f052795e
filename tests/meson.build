# A folder adds its test programs to `tests`, by name. Each has its 'sources', and may have
# libraries to link 'with', dependencies that it 'needs', and the size of a 'screen' to run on.
tests = {}
test_args = get_option('b_sanitize') == 'none' ? [] : ['-DMOATS_SANITIZED']

subdir('support')
subdir('model')
subdir('engine')
subdir('layout')
subdir('proof')
subdir('bound')
subdir('reduction')
subdir('formats')
subdir('examples')
subdir('diagnosis')
subdir('paint')
subdir('playback')
subdir('narration')
subdir('scene')
subdir('cli')
subdir('export')
subdir('fuzz')
subdir('project')
subdir('bench/solve')
subdir('bench/frames')
if get_option('window')
  subdir('app')
  subdir('bench/launch')
  subdir('bench/screen')
endif

foreach name, setup : tests
  program = executable('test-' + name, setup['sources'],
    c_args: test_args,
    link_with: setup.get('with', []),
    dependencies: [support_dep, setup.get('needs', [])],
  )
  test(name, 'screen' in setup ? with_display : program,
    args: 'screen' in setup ? [setup['screen'], program] : [],
    depends: [cli_driver, moats],
    env: {
      'G_DEBUG': 'fatal-warnings',
      'G_TEST_SRCDIR': meson.current_source_dir(),
      'MOATS_PROGRAM': moats.full_path(),
    },
    protocol: 'tap',
    timeout: 240,
  )
endforeach
