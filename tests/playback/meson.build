tests += {'playback-geometry': {'sources': files('test-geometry.c')}}
