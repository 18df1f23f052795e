tests += {
  'examples': {
    'sources': files('claims.c', 'facts.c', 'instance-questions.c', 'run-questions.c', 'test-examples.c'),
  },
}
