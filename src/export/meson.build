core_sources += files(
  'cairo-stream.c',
  'deck.c',
  'encoder.c',
  'export.c',
  'film.c',
  'job.c',
  'pdf.c',
  'raster.c',
  'still.c',
)
