core_sources += files(
  'chain.c',
  'diagram-glyphs.c',
  'diagram-notes.c',
  'diagram.c',
  'gauges.c',
  'morph.c',
  'pair-chart.c',
  'proof-diagrams.c',
  'proof-narration.c',
  'proof-picture.c',
  'proof-stage.c',
  'tree-layout.c',
)
