scene_sources += files(
  'reduction-figure.c',
  'reduction-footer.c',
  'reduction-picture.c',
  'reduction-slide.c',
  'reduction-words.c',
)
