core_sources += files(
  'proof-slide.c',
  'reduction-page.c',
  'slide-text.c',
  'slide.c',
)
