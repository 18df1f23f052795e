fuzz_dep = declare_dependency(
  link_with: static_library('moats-fuzz', 'harness.c', 'seeds.c', dependencies: formats_dep),
  dependencies: formats_dep,
)

test('fuzz-mutations',
  executable('test-mutations', 'test-mutations.c', dependencies: fuzz_dep),
  env: test_env,
  protocol: 'tap',
  timeout: 120,
)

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
