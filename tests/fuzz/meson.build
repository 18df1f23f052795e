fuzz_dep = declare_dependency(
  link_with: static_library('moats-fuzz', 'harness.c', 'seeds.c', dependencies: core_dep),
  dependencies: core_dep,
)

tests += {'fuzz-mutations': {'sources': files('test-mutations.c'), 'needs': fuzz_dep}}

# Only build-aux/fuzz makes a build that can link with libFuzzer. In others, the linters still need
# to know how these files compile.
with_libfuzzer = get_option('c_args').contains('-fsanitize=fuzzer-no-link')
executable('write-seeds', 'write-seeds.c', dependencies: fuzz_dep, build_by_default: with_libfuzzer)
foreach format : with_libfuzzer ? ['json', 'stp', 'graphml', 'dot', 'csv'] : ['json']
  build_target('fuzz-' + format, 'entry.c',
    target_type: with_libfuzzer ? 'executable' : 'static_library',
    c_args: '-DFORMAT="@0@"'.format(format),
    link_args: with_libfuzzer ? ['-fsanitize=fuzzer'] : [],
    dependencies: fuzz_dep,
    build_by_default: with_libfuzzer,
  )
endforeach
