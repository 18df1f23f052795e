with_display = find_program(meson.project_source_root() / 'build-aux' / 'with-display')

window_env = environment({
  'G_TEST_SRCDIR': meson.project_source_root() / 'tests',
  'MOATS_PROGRAM': moats.full_path(),
})

harness = static_library('window-harness', 'files.c', 'harness.c', include_directories: '..', dependencies: app_needs)

foreach name : [
  'diagnosis', 'editing', 'export', 'files', 'gallery', 'inspect', 'large', 'lecture', 'playback',
  'recovery', 'saving', 'typing',
]
  test('window-' + name, with_display,
    args: [
      '1400x900',
      executable('test-' + name, 'test-@0@.c'.format(name),
        link_with: harness,
        dependencies: [app_dep, interruption_dep, support_dep],
      ),
    ],
    depends: moats,
    env: window_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

test('window-threads', with_display,
  args: [
    '1400x900',
    executable('test-threads', 'test-threads.c',
      link_args: '-Wl,--wrap=g_task_run_in_thread',
      link_with: harness,
      dependencies: [app_dep, support_dep],
    ),
  ],
  env: window_env,
  protocol: 'tap',
  timeout: 120,
)
