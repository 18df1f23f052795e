# Each layer is a static library that names the layers below it, so the linker holds the direction.
source_root = include_directories('.')

subdir('model')
subdir('engine')
subdir('formats')
subdir('layout')
subdir('analysis')
subdir('scene')
subdir('export')
subdir('cli')
subdir('app')
