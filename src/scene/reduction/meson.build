core_sources += files(
  'reduction-geometry.c',
  'reduction-narration.c',
  'reduction-picture.c',
)
