bench_screen = executable('bench-screen', 'bare-window.c', 'bench-screen.c',
  dependencies: app_dep,
  build_by_default: false,
)
foreach compositor : ['mutter', 'sway']
  benchmark('screen-' + compositor, with_display,
    args: ['--' + compositor, '2560x1600', bench_screen],
    timeout: 600,
  )
endforeach
