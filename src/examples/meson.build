core_sources += [files('bad-example.c', 'catalogue.c'), data_resources]
