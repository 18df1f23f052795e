cli_driver = executable('driver', 'driver.c', dependencies: cli_dep)

cli_checks = static_library('cli-checks', 'invoke.c',
  c_args: '-DMOATS_DRIVER="@0@"'.format(cli_driver.full_path()),
  dependencies: model_dep,
)

foreach name : ['calls', 'check', 'convert', 'generate', 'solve']
  test('cli-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: cli_checks,
      dependencies: model_dep,
    ),
    depends: cli_driver,
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
