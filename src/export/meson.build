core_sources += files(
  'export.c',
  'exporter.c',
  'film-writer.c',
  'format.c',
  'job.c',
  'pdf-writer.c',
  'picture-writer.c',
  'raster.c',
  'slide-list.c',
)
