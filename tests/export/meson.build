export_checks = static_library('export-checks', 'workshop.c',
  include_directories: '..',
  dependencies: model_dep,
)

foreach name : ['command', 'documents', 'films', 'slides']
  test('export-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      c_args: '-DMOATS_DRIVER="@0@"'.format(cli_driver.full_path()),
      link_with: [cli_checks, export_checks],
      dependencies: [export_dep, support_dep],
    ),
    depends: cli_driver,
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
