foreach name : ['inspection', 'narration', 'question']
  tests += {'narration-' + name: {'sources': files('test-@0@.c'.format(name))}}
endforeach
