core_sources += files(
  'reduction-footer.c',
  'reduction-geometry.c',
  'reduction-picture.c',
  'reduction-words.c',
)
