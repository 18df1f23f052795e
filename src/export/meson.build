export_needs = [formats_dep, scene_dep, dependency('cairo-pdf', include_type: 'system')]

export_dep = declare_dependency(
  link_with: static_library('moats-export',
    'cairo-stream.c',
    'deck.c',
    'encoder.c',
    'export.c',
    'film.c',
    'job.c',
    'pdf.c',
    'raster.c',
    'still.c',
    'svg-painter.c',
    dependencies: export_needs,
  ),
  dependencies: export_needs,
)
