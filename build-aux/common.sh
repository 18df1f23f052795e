# shellcheck shell=bash
# What the scripts share: installing packages and building. All that it says goes to standard error.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_root=${MOATS_BUILD_ROOT:-$top/_build}

# Prints the Debian 12 packages of the given groups.
list_packages() {
  local group
  for group; do
    case $group in
      build) echo gcc libc6-dev meson ninja-build pkg-config libgtk-4-dev libadwaita-1-dev \
        libgmp-dev libyajl-dev libexpat1-dev libplanarity-dev libglpk-dev ;;
      run) echo fonts-cantarell fonts-dejavu-core fonts-dejavu-extra adwaita-icon-theme \
        librsvg2-common ;;
      test) echo xvfb xauth xdotool locales jq ffmpeg poppler-utils libxml2-utils \
        graphviz texlive-latex-base texlive-pictures desktop-file-utils appstream mandoc \
        shared-mime-info libglib2.0-bin dbus at-spi2-core python3-pyatspi ;;
      package) echo dpkg-dev binutils ;;
      screenshots) echo imagemagick xcompmgr ;;
      lint) echo clang-format clang-tidy shellcheck flake8 ;;
      fuzz) echo clang libclang-rt-14-dev ;;
      bench) echo g++ liblemon-dev ;;
    esac
  done
}

# Names what Moats needs to build and run on systems that these scripts do not install on.
name_other_packages() {
  cat >&2 <<END
Moats needs these packages. With micromamba, conda or pixi, this script fetches them without root.
  apt:      $(list_packages build run | tr '\n' ' ')
  dnf:      gcc meson gtk4-devel libadwaita-devel gmp-devel yajl-devel expat-devel planarity-devel
            glpk-devel abattis-cantarell-fonts dejavu-serif-fonts
  pacman:   gcc meson pkgconf glib2-devel gtk4 libadwaita gmp yajl expat planarity glpk
            cantarell-fonts ttf-dejavu
  Homebrew: meson pkgconf gtk4 libadwaita adwaita-icon-theme gmp yajl expat glpk font-cantarell
            font-dejavu; and libplanarity, built from its source
END
}

say() {
  echo "$*" >&2
}

die() {
  say "$*"
  exit 1
}

has() {
  command -v "$1" >/dev/null
}

has_apt() {
  has apt-get && has dpkg-query
}

list_missing() {
  local package known
  known=$(dpkg-query --show --showformat=' ${Package}=${db:Status-Status} ')
  for package in $(list_packages "$@"); do
    [[ $known == *" $package=installed "* ]] || echo "$package"
  done
}

# Installs what is missing from the given groups. Without apt there is no telling what is missing,
# so it names all of it, until a build has been set up.
install_packages() {
  if ! has_apt; then
    compgen -G "$build_root/*/build.ninja" >/dev/null || {
      name_other_packages
      [[ $* == "build run" ]] || say "This script also needs, by Debian's names: $(list_packages "$@" | xargs)"
    }
    return 0
  fi

  local missing
  read -ra missing <<<"$(list_missing "$@" | xargs)"
  ((${#missing[@]} > 0)) || return 0

  local apt_get=(env DEBIAN_FRONTEND=noninteractive apt-get --quiet -o DPkg::Lock::Timeout=120)
  if (($(id -u) != 0)); then
    has sudo || die "As root, run: apt-get update && apt-get install ${missing[*]}
Or install micromamba, conda or pixi, with which build-aux/run needs no root."
    apt_get=(sudo "${apt_get[@]}")
  fi
  say "Installing ${missing[*]}"
  "${apt_get[@]}" update >&2 </dev/null || say "Going on with the package lists that there are."
  "${apt_get[@]}" install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Prints meson's options for a kind of build. Lint shares the sanitized one, so CI builds once.
list_options() {
  case $1 in
    release) echo --buildtype=release -Dtests=true ;; # for the benchmarks
    conda) echo --buildtype=release ;;
    newest) echo -Ddebug=false -Dc_args=-g1 -Doptimization=1 --werror -Dtests=true ;;
    package) echo --buildtype=release --prefix=/usr --strip ;;
    test) echo -Ddebug=false -Dc_args=-g1 -Doptimization=2 -Dtests=true ;; # full symbols are slow
    sanitized) # Line numbers are all that a report needs, and gold links three times as fast.
      echo -Ddebug=false -Dc_args=-g1 -Doptimization=1 -Db_sanitize=address,undefined --werror \
        -Dtests=true "$(has ld.gold && echo -Dc_link_args=-fuse-ld=gold)" ;;
  esac
}

# build KIND [TARGET...] brings $build_root/KIND up to date, and is silent if it already is.
build() {
  local directory=$build_root/$1 options
  read -ra options <<<"$(list_options "$1")"
  shift
  if [[ ! -f $directory/build.ninja || $(cat "$directory/options" 2>/dev/null) != "${options[*]}" ]]; then
    rm -rf "$directory" # meson cannot add an option that the project has newly gained
    meson setup "${options[@]}" "$directory" "$top" >&2
    echo "${options[*]}" >"$directory/options"
  fi
  [[ $(ninja -C "$directory" -n "$@") == *"no work to do"* ]] || ninja -C "$directory" "$@" >&2
}

# prepare_tests KIND installs what only the tests need while the compiler works.
prepare_tests() {
  [[ $1 == newest ]] || install_packages build
  install_packages run test &
  build "$1"
  wait $!
}

# Runs a command while no other script is in one: both ends of a pipe may want to build.
exclusively() {
  mkdir -p "$build_root"
  {
    if has flock; then flock 9; fi
    "$@" 9>&- # or a daemon that apt starts would hold the lock for ever
  } 9>"$build_root/lock" </dev/null
}
