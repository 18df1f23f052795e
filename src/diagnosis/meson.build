core_sources += files(
  'crossings.c',
  'diagnosis.c',
  'redundancy.c',
  'repair.c',
  'segment.c',
  'sweep.c',
  'wording.c',
)
