example_resources = import('gnome').compile_resources('example-resources', 'examples.gresource.xml',
  c_name: 'moats_examples',
)
