core_sources += files(
  'clutter.c',
  'crossings.c',
  'diagnosis.c',
  'repair.c',
  'segment.c',
  'sweep.c',
  'wording.c',
)
