tests += {'paint-raster': {'sources': files('test-raster.c')}}
