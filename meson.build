project('moats', 'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
app_id = 'app.moats.Moats'

add_project_arguments(
  cc.get_supported_arguments(
    '-Wno-unused-parameter', # callbacks have fixed signatures
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wwrite-strings',
  ),
  '-D_DEFAULT_SOURCE',
  '-DG_LOG_DOMAIN="Moats"',
  '-DMOATS_VERSION="@0@"'.format(meson.project_version()),
  '-DMOATS_APP_ID="@0@"'.format(app_id),
  '-DMOATS_RESOURCE_PATH="/@0@"'.format(app_id.replace('.', '/')),
  language: 'c',
)

subdir('data')
if get_option('window')
  subdir('ui')
endif
subdir('src')
if get_option('tests')
  subdir('tests')
endif
