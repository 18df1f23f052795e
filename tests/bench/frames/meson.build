benchmark('frames',
  executable('bench-frames', 'bench-frames.c', 'screen.c',
    dependencies: core_dep,
    build_by_default: false,
  ),
  args: [meson.project_source_root()],
  timeout: 1200,
  verbose: true,
)
