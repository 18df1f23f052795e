foreach name : ['checks', 'edit', 'generate', 'lecture', 'number-text', 'rational']
  tests += {'model-' + name: {'sources': files('test-@0@.c'.format(name))}}
endforeach
