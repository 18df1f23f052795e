scene_sources += files('bar.c', 'outline.c', 'polygon.c', 'raster-painter.c')
