core_sources += files(
  'bucket-list.c',
  'dual-chart.c',
  'footer.c',
  'legend.c',
  'ratio-chart.c',
  'timeline.c',
)
