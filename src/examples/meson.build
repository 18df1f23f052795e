core_sources += [files('catalogue.c'), data_resources]
