tests += {'reduction-cover': {'sources': files('test-cover.c'), 'needs': interruption_dep}}
