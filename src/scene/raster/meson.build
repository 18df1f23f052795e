scene_sources += files('bar.c', 'hairline.c', 'outline.c', 'polygon.c', 'raster-painter.c')
