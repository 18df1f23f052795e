core_sources += files(
  'deck.c',
  'encoder.c',
  'export.c',
  'exporter.c',
  'film-writer.c',
  'format.c',
  'job.c',
  'pdf-writer.c',
  'picture-writer.c',
  'raster.c',
)
