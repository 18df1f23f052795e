core_sources += files(
  'export.c',
  'exporter.c',
  'film-writer.c',
  'format.c',
  'frame-list.c',
  'job.c',
  'pdf-writer.c',
  'picture-writer.c',
  'raster.c',
  'slide-list.c',
)
