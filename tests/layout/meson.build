tests += {
  'layout': {'sources': files('test-layout.c')},
  'layout-planar': {'sources': files('test-planar.c', 'planar-instance.c'), 'needs': interruption_dep},
}
