cli_driver = executable('driver', 'driver.c', dependencies: cli_dep)
