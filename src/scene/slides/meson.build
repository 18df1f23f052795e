core_sources += files(
  'proof-column.c',
  'reduction-slide.c',
  'slide-text.c',
  'slide.c',
)
