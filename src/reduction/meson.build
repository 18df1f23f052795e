core_sources += files(
  'cover-search.c',
  'cover.c',
  'reduction.c',
)
