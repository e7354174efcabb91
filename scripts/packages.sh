# shellcheck shell=bash
# Shared by the scripts, which source it: installs what is missing from Debian's packages, and fpm from conda-forge's.

die() {
  echo "${0##*/}: $*" >&2
  exit 2
}

have() { command -v "$1" >/dev/null; }

# apt_get ARGS...: as root.
apt_get() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@")
  if ((EUID == 0)); then "${command[@]}"; else sudo "${command[@]}"; fi >&2
}

# refresh_packages WHAT: makes ready to install, or says that the user has to install WHAT.
refresh_packages() {
  have apt-get || die "install $1 with this system's package manager, then run this again"
  ((EUID == 0)) || have sudo || die "as root, install $1, then run this again"
  [[ ${packages_refreshed:-} ]] || apt_get update || echo "${0##*/}: going on with the old package lists" >&2
  packages_refreshed=yes
}

# install_packages PACKAGE...
install_packages() {
  (($#)) || return 0
  refresh_packages "$*"
  echo "Installing $*" >&2
  apt_get install -y --no-install-recommends "$@" ||
    die "cannot install $*; https://apt.llvm.org has every version of LLVM for Debian and Ubuntu"
}

# need PROGRAM:PACKAGE...: installs the package of each program that is missing.
need() {
  local pair missing=()
  for pair; do
    have "${pair%%:*}" || missing+=("${pair#*:}")
  done
  install_packages ${missing[@]+"${missing[@]}"}
}

need_go() {
  have go || PATH=$PATH:/usr/local/go/bin
  have go || die "install Go 1.26 or later from https://go.dev/dl, then run this again"
}

# need_llvm FDECL2LL: unless that binary finds all its tools, installs the newest LLVM on offer.
need_llvm() {
  "$1" doctor >/dev/null && return
  if [[ ${FDECL2LL_LLVM:-}${FDECL2LL_CLANG:-}${FDECL2LL_LLI:-} ]]; then
    "$1" doctor >&2 || exit # the user chose the tools, and installing others would not help
  fi
  refresh_packages "clang and LLVM (any version from 14 to 22)"
  local version
  for version in {22..14}; do
    if [[ $(LC_ALL=C apt-cache policy "clang-$version") == *Candidate:\ [0-9]* ]]; then
      install_packages "clang-$version" "llvm-$version"
      return
    fi
  done
  die "install clang and LLVM (any version from 14 to 22), then run this again"
}

# Ruby has a program named fpm too.
is_fortran_fpm() { [[ $("$1" --version 2>/dev/null) == *Fortran* ]]; }

# need_fpm: Debian has no package of it. It goes to .tools/fpm in the checkout, where the tests look first.
need_fpm() {
  local prefix=$PWD/.tools/fpm
  if is_fortran_fpm "$prefix/bin/fpm" || is_fortran_fpm fpm; then return; fi
  have micromamba || die "the tests need fpm, the Fortran package manager, which Debian lacks." \
    "Put fpm 0.13 on PATH, or install micromamba so that this script can get it from conda-forge; then run this again"
  echo "Installing fpm in $prefix" >&2
  micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge fpm=0.13 >&2 ||
    die "micromamba cannot install fpm from conda-forge: put fpm 0.13 on PATH, then run this again"
}

# The tests use the newest and the oldest LLVM, compare with two other Fortran compilers, and drive the build tools.
need_test_tools() {
  need clang-22:clang-22 lli-22:llvm-22 clang-14:clang-14 lli-14:llvm-14 flang-22:flang-22 \
    gcc:gcc gfortran:gfortran cmake:cmake make:make ninja:ninja-build git:git gdb:gdb
  compgen -G "$(clang-22 -print-resource-dir)/lib/*/libclang_rt.asan*" >/dev/null ||
    install_packages libclang-rt-22-dev
  need g++:g++ mpirun:openmpi-bin mpifort:libopenmpi-dev
  need_fpm
}
