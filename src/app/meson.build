app_needs = [
  formats_dep,
  scene_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  declare_dependency(compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ]),
]

# Linked whole, since nothing calls the resources: they register themselves.
app_dep = declare_dependency(
  link_whole: static_library('moats-app',
    'application.c',
    'canvas.c',
    'catalogue.c',
    'document.c',
    'gallery.c',
    'instance-bar.c',
    'player.c',
    'run-view.c',
    'scene-area.c',
    'sidebar.c',
    'thumbnail.c',
    'transport.c',
    'window-actions.c',
    'window-files.c',
    'window.c',
    example_resources,
    ui_resources,
    dependencies: app_needs,
  ),
  dependencies: app_needs,
)

moats = executable('moats', 'main.c', dependencies: [app_dep, cli_dep], install: true)
