gnome = import('gnome')
datadir = get_option('datadir')

data_resources = gnome.compile_resources('data-resources', 'data.gresource.xml', c_name: 'moats_data')

install_man('moats.1')
install_subdir('../docs', strip_directory: true, install_dir: datadir / 'doc' / 'moats' / 'manual')
install_subdir('../screenshots', install_dir: datadir / 'doc' / 'moats')

if not get_option('window')
  subdir_done()
endif

# So that a program that is not installed finds its settings too.
compiled_schemas = gnome.compile_schemas(depend_files: app_id + '.gschema.xml')

# The full path, since the prefix may not be on the desktop's PATH.
configure_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  configuration: { 'bindir': get_option('prefix') / get_option('bindir') },
  install_dir: datadir / 'applications',
)
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
install_data(app_id + '.metainfo.xml', install_dir: datadir / 'metainfo')
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime' / 'packages')
install_subdir('icons', strip_directory: true, install_dir: datadir / 'icons' / 'hicolor')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
