core_sources += files(
  'bound-legend.c',
  'bound-narration.c',
  'bound-picture.c',
  'bound-scale.c',
  'bound-status.c',
  'overlay.c',
)
