cli_driver = executable('driver', 'driver.c', dependencies: core_dep)
test_args += '-DMOATS_DRIVER="@0@"'.format(cli_driver.full_path())

cli_checks = static_library('cli-checks', 'invoke.c', c_args: test_args, dependencies: support_dep)

foreach name : ['bound', 'check', 'convert', 'generate', 'proof', 'reduce', 'solve', 'usage']
  tests += {'cli-' + name: {'sources': files('test-@0@.c'.format(name)), 'with': cli_checks}}
endforeach
