# All that Moats needs to build and run, from conda-forge. build-aux/run installs it where there is
# no apt, and .ci/run tests the window on its GTK and libadwaita, which are the newest there are.
name: moats
channels:
  - conda-forge
dependencies:
  - c-compiler
  - meson
  - ninja
  - pkg-config
  - glib
  - gtk4
  - libadwaita
  - adwaita-icon-theme
  - expat
  - glpk
  - gmp
  - planarity
  - yajl
  - zlib
