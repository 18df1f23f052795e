core_sources += files(
  'proof-column.c',
  'reduction-slide.c',
  'run-column.c',
  'slide-words.c',
  'slide.c',
)
