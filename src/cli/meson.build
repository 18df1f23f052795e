cli_needs = [export_dep, formats_dep]

cli_dep = declare_dependency(
  link_with: static_library('moats-cli',
    'bound.c',
    'call.c',
    'check.c',
    'cli.c',
    'console.c',
    'convert.c',
    'export-watch.c',
    'export.c',
    'generate.c',
    'help.c',
    'input.c',
    'proof.c',
    'reduce.c',
    'run-json.c',
    'run-summary.c',
    'solve.c',
    dependencies: cli_needs,
  ),
  dependencies: cli_needs,
)
