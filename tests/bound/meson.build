tests += {'bound-search': {'sources': files('test-search.c'), 'needs': interruption_dep}}
