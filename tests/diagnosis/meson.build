foreach name : ['crossings', 'diagnosis']
  tests += {'diagnosis-' + name: {'sources': files('test-@0@.c'.format(name))}}
endforeach
