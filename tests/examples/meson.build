tests += {
  'examples': {
    'sources': files('claims.c', 'facts.c', 'instance-questions.c', 'run-questions.c', 'test-examples.c'),
  },
}
tests += {'examples-bad-example': {'sources': files('test-bad-example.c')}}
