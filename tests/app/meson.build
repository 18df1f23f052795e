with_display = find_program(meson.project_source_root() / 'build-aux' / 'with-display')

harness = static_library('window-harness', 'files.c', 'harness.c', dependencies: [app_needs, support_dep])

window_tests = {}
foreach path : [
  'access/test-keyboard.c',
  'dialogs/test-export.c',
  'dialogs/test-gallery.c',
  'dialogs/test-reduction.c',
  'document/test-files.c',
  'document/test-recovery.c',
  'document/test-saving.c',
  'views/test-bound.c',
  'views/test-diagnosis.c',
  'views/test-dual.c',
  'views/test-editing.c',
  'views/test-inspect.c',
  'views/test-playback.c',
  'views/test-proof.c',
  'views/test-typing.c',
  'window/test-large.c',
  'window/test-lecture.c',
  'window/test-screen.c',
]
  name = path.split('/test-')[1].replace('.c', '')
  window_tests += {name: {'sources': files(path), 'needs': interruption_dep}}
endforeach

window_tests += {
  'memory': {'sources': [files('window/test-memory.c'), compiled_schemas]},
  'random': {
    'sources': files('random/commands.c', 'random/controls.c', 'random/samples.c', 'random/test-random.c',
      'random/user.c'),
    'screen': '1024x700',
  },
  'threads': {
    'sources': files('document/test-threads.c'),
    'needs': declare_dependency(link_args: '-Wl,--wrap=g_task_run_in_thread'),
  },
}

foreach name, setup : window_tests
  tests += {
    'window-' + name: {
      'sources': setup['sources'],
      'with': harness,
      'needs': [app_dep, setup.get('needs', [])],
      'screen': setup.get('screen', '1400x900'),
    },
  }
endforeach

# Debian's pyatspi is installed for its own Python only.
test('window-accessible-tree', with_display,
  args: ['1400x900', 'dbus-run-session', '/usr/bin/python3', files('access/test_tree.py'), moats],
  timeout: 120,
)
