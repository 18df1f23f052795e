formats_needs = [model_dep, dependency('yajl', version: '>= 2.1', include_type: 'system')]

formats_dep = declare_dependency(
  link_with: static_library('moats-formats',
    'bytes.c',
    'decode.c',
    'draft.c',
    'file-name.c',
    'json-fields.c',
    'json-lecture.c',
    'json-reader.c',
    'json-tape.c',
    'json-text.c',
    'json-writer.c',
    'load.c',
    'pending-file.c',
    'reading.c',
    'save.c',
    'stp-reader.c',
    'words.c',
    dependencies: formats_needs,
  ),
  dependencies: formats_needs,
)
