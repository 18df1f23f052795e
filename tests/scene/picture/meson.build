foreach name : ['history', 'labels', 'moats', 'overview']
  tests += {'scene-picture-' + name: {'sources': files('test-@0@.c'.format(name))}}
endforeach
