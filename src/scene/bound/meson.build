core_sources += files(
  'bound-narration.c',
  'bound-picture.c',
  'bound-scale.c',
  'bound-status.c',
  'overlay.c',
)
