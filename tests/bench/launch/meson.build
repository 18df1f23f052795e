empty_window = executable('empty-window', 'empty-window.c', 'first-frame.c',
  dependencies: dependency('libadwaita-1', include_type: 'system'),
  build_by_default: false,
)
moats_window = executable('moats-window', 'moats-window.c', 'first-frame.c',
  objects: moats.extract_all_objects(recursive: false),
  dependencies: app_dep,
  build_by_default: false,
)
bench_launch = executable('bench-launch', 'bench-launch.c',
  dependencies: dependency('glib-2.0', include_type: 'system'),
  build_by_default: false,
)
bench_stalls = executable('bench-stalls', 'bench-stalls.c',
  dependencies: app_dep,
  build_by_default: false,
)

benchmark('launch', with_display,
  args: ['1400x900', bench_launch, empty_window, moats_window],
  timeout: 300,
)
benchmark('stalls', with_display, args: ['1400x900', bench_stalls], timeout: 900)
