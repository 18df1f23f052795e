core_sources += files(
  'reduction-footer.c',
  'reduction-geometry.c',
  'reduction-narration.c',
  'reduction-picture.c',
)
