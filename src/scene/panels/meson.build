core_sources += files(
  'balance.c',
  'close-up.c',
  'dual-chart.c',
  'footer.c',
  'legend.c',
  'linear-programs.c',
  'ratio-chart.c',
  'run-list.c',
  'timeline.c',
)
