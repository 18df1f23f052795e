engine_needs = [model_dep]

engine_dep = declare_dependency(
  link_with: static_library('moats-engine',
    'bucket-queue.c',
    'coverage.c',
    'groups.c',
    'growth.c',
    'heap.c',
    'moat-log.c',
    'moat-tracker.c',
    'moment.c',
    'payments.c',
    'reasons.c',
    'reverse-delete.c',
    'run.c',
    'set.c',
    'state.c',
    dependencies: engine_needs,
  ),
  dependencies: engine_needs,
)
