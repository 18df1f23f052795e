core_sources += files(
  'proof-column.c',
  'reduction-slide.c',
  'slide.c',
)
