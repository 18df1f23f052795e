cli_needs = [engine_dep, formats_dep]

cli_dep = declare_dependency(
  link_with: static_library('moats-cli',
    'call.c',
    'cli.c',
    'console.c',
    'generate.c',
    'help.c',
    'input.c',
    'run-json.c',
    'run-summary.c',
    'solve.c',
    dependencies: cli_needs,
  ),
  dependencies: cli_needs,
)
