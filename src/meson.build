# All but the window is one library. docs/HACKING.md says which folder may use which.
core_sources = []
subdir('base')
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
subdir('scene/picture')
subdir('scene/panels')
subdir('scene/bound')
subdir('scene/proof')
subdir('scene/reduction')
subdir('scene/slides')
subdir('export')
subdir('cli')

# Before version 4, libplanarity has no file for pkg-config.
planarity_dep = dependency('libplanarity', include_type: 'system', required: false)
if not planarity_dep.found()
  planarity_dep = cc.find_library('planarity', has_headers: 'planarity/graph.h')
endif

core_needs = [
  declare_dependency(include_directories: '.'),
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('cairo-pdf', include_type: 'system'),
  dependency('expat', include_type: 'system'),
  dependency('gmp'),
  dependency('pangocairo', include_type: 'system'),
  dependency('yajl', version: '>= 2.1', include_type: 'system'),
  cc.find_library('glpk', has_headers: 'glpk.h'),
  cc.find_library('m'),
  planarity_dep,
]
core_dep = declare_dependency(
  link_with: static_library('moats-core', core_sources, dependencies: core_needs),
  dependencies: core_needs,
)

if get_option('window')
  subdir('app')
  moats = executable('moats', 'main.c', compiled_schemas,
    c_args: '-DMOATS_WITH_WINDOW',
    dependencies: app_dep,
    install: true,
  )
else
  moats = executable('moats', 'main.c', dependencies: core_dep, install: true)
endif
