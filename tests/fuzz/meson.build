fuzz_dep = declare_dependency(
  link_with: static_library('moats-fuzz', 'harness.c', 'seeds.c', dependencies: core_dep),
  dependencies: core_dep,
)

tests += {'fuzz-mutations': {'sources': files('test-mutations.c'), 'needs': fuzz_dep}}

# Only build-aux/fuzz makes a build that can link with libFuzzer. In others, the linters still need
# to know how these files compile.
with_libfuzzer = get_option('c_args').contains('-fsanitize=fuzzer-no-link')
foreach name : ['list-formats', 'write-seeds']
  executable(name, name + '.c', dependencies: fuzz_dep, build_by_default: with_libfuzzer)
endforeach
build_target('fuzz-reader', 'entry.c',
  target_type: with_libfuzzer ? 'executable' : 'static_library',
  link_args: with_libfuzzer ? ['-fsanitize=fuzzer'] : [],
  dependencies: fuzz_dep,
  build_by_default: with_libfuzzer,
)
