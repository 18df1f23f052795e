core_sources += files(
  'bit-set.c',
  'box-tree.c',
  'error.c',
  'hash-index.c',
  'heap.c',
  'index.c',
  'list.c',
  'set.c',
  'system.c',
  'time-heap.c',
)
