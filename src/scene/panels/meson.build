core_sources += files(
  'bucket-list.c',
  'dual-chart.c',
  'fitted-text.c',
  'footer.c',
  'legend.c',
  'ratio-chart.c',
  'timeline.c',
)
