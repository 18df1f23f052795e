# shellcheck shell=bash
# The libraries and the compiler of environment.yml, in the build folder. This needs common.sh.
# shellcheck disable=SC2154

conda_root=$build_root/conda-forge
conda_prefix=$conda_root/.pixi/envs/default # where pixi puts it; the others go where they are told

# Prints the first tool that can install the environment. A shell may know one only as a function.
find_conda() {
  local tool
  for tool in micromamba "${MAMBA_EXE-}" pixi conda "${CONDA_EXE-}"; do
    has "$tool" && echo "$tool" && return
  done
  return 1
}

# A change of environment.yml starts afresh, and so do the builds that used the old libraries.
install_conda_packages() {
  local file=$top/build-aux/environment.yml tool packages
  ! cmp -s "$file" "$conda_root/installed.yml" || return 0
  tool=$(find_conda) || die "This needs micromamba, conda or pixi."
  say "Installing the libraries from conda-forge in $conda_root"
  rm -rf "$conda_root" "$build_root/conda" "$build_root/newest"
  mkdir -p "$conda_root"
  # Given the file itself, conda would also ask the channels of the user's own settings.
  read -ra packages <<<"$(sed -n '/^dependencies:/,$s/^ *- //p' "$file" | xargs)"
  if [[ $tool == pixi ]]; then
    pixi init --channel conda-forge "$conda_root" &&
      pixi add --manifest-path "$conda_root/pixi.toml" "${packages[@]}"
  else
    "$tool" create --yes --quiet --prefix "$conda_prefix" --override-channels --channel conda-forge \
      "${packages[@]}"
  fi >&2 || die "The libraries could not be installed."
  # GTK's file chooser aborts without its own settings.
  "$conda_prefix/bin/glib-compile-schemas" "$conda_prefix/share/glib-2.0/schemas" >&2
  cp "$file" "$conda_root/installed.yml"
}

use_conda() {
  exclusively install_conda_packages
  export PATH=$conda_prefix/bin:$PATH CC=$conda_prefix/bin/cc
  export XDG_DATA_DIRS=$conda_prefix/share:${XDG_DATA_DIRS:-/usr/local/share:/usr/share}
  unset PKG_CONFIG_PATH CFLAGS CPPFLAGS LDFLAGS # which could bring in other libraries
}
