tests += {
  'scene-numbers': {'sources': files('test-numbers.c')},
  'scene-bound': {'sources': files('bound/test-pictures.c')},
  'scene-proof': {'sources': files('proof/test-stages.c')},
  'scene-slides': {'sources': files('slides/test-reduction.c')},
}
subdir('picture')
