solve_bench_dep = declare_dependency(
  link_with: static_library('solve-bench', 'families.c', 'measure.c',
    c_args: '-DMOATS_PUBLIC_FILES="@0@"'.format(
      meson.project_source_root() / '../shared/instances/steiner'),
    dependencies: support_dep,
    build_by_default: false,
  ),
  dependencies: support_dep,
)

# LEMON is the baseline for speed. Without it, or without C++, the time stands alone.
lemon_dep = dependency('', required: false)
if add_languages('cpp', required: false, native: false)
  lemon_library = meson.get_compiler('cpp').find_library('lemon',
    has_headers: 'lemon/config.h',
    required: false,
  )
  if lemon_library.found()
    lemon_dep = declare_dependency(
      link_with: static_library('lemon-baseline', 'lemon.cc',
        cpp_args: '-Wno-maybe-uninitialized', # in LEMON's own graph
        dependencies: core_dep,
        build_by_default: false,
      ),
      compile_args: '-DHAVE_LEMON',
      dependencies: lemon_library,
    )
  endif
endif

keep_run = executable('keep-run', 'keep-run.c',
  dependencies: solve_bench_dep,
  build_by_default: false,
)

foreach name, setup : {
  'length': {'args': [], 'needs': []},
  'scaling': {'args': [moats], 'needs': []},
  'seek': {'args': [], 'needs': []},
  'speed': {'args': [moats, keep_run], 'needs': [lemon_dep]},
}
  benchmark('solve-' + name,
    executable('bench-' + name, 'bench-@0@.c'.format(name),
      dependencies: [solve_bench_dep, setup['needs']],
      build_by_default: false,
    ),
    args: setup['args'],
    timeout: 600,
    verbose: true,
  )
endforeach
