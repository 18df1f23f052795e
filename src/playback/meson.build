core_sources += files(
  'drawable-run.c',
  'fold.c',
  'geometry.c',
  'highlight.c',
  'pace.c',
  'projection.c',
  'runs.c',
  'tour.c',
  'viewport.c',
)
