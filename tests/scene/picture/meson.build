foreach name : ['coarse', 'dual', 'history', 'labels', 'moats']
  tests += {'scene-picture-' + name: {'sources': files('test-@0@.c'.format(name))}}
endforeach
