core_sources += files(
  'proof-column.c',
  'reduction-page.c',
  'slide-text.c',
  'slide.c',
)
