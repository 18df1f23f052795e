bench_screen = executable('bench-screen', 'bare-window.c', 'bench-screen.c',
  dependencies: app_dep,
  build_by_default: false,
)
benchmark('screen', with_display, args: ['--wayland', '2560x1600', bench_screen], timeout: 600)
