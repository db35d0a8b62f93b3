# shellcheck shell=bash
# What the project needs from the system, as Debian and Ubuntu name it, and how
# to get it. A new dependency is one more word in one of these lists.

packages_to_build=(g++ cmake ninja-build pkg-config bison libgc-dev libreadline-dev libfmt-dev libutf8proc-dev libcli11-dev nlohmann-json3-dev)
packages_to_test=(libgtest-dev libgmock-dev librapidcheck-dev spim)
packages_for_playground=(emscripten librange-v3-dev libjs-codemirror)
packages_to_sanitize=(clang libclang-rt-dev lld)
packages_to_bench=(luajit)
packages_for_ci=(binutils-mipsel-linux-gnu qemu-user clang-format clang-tidy shellcheck git jq dpkg-dev file
  lintian man-db groff-base chromium node-typescript neovim
  texlive-latex-base poppler-utils)

# Where nothing can be installed these must exist; CMake looks for the libraries.
build_tools=("${CXX:-c++}" cmake ninja pkg-config bison)

have() { command -v "$1" >/dev/null; }

is_debian() { [[ -e /etc/debian_version ]] && have dpkg-query && have apt-get; }

# packages_for build|playground|test|sanitize|bench|ci
packages_for() {
  echo "${packages_to_build[@]}"
  [[ $1 != playground && $1 != ci ]] || echo "${packages_for_playground[@]}"
  [[ $1 == build || $1 == playground ]] || echo "${packages_to_test[@]}"
  [[ $1 != sanitize && $1 != ci ]] || echo "${packages_to_sanitize[@]}"
  [[ $1 != bench ]] || echo "${packages_to_bench[@]}"
  [[ $1 != ci ]] || echo "${packages_for_ci[@]}"
}

not_installed() {
  local known package
  known=$(dpkg-query --show --showformat '<${Package} ${db:Status-Status}>' "$@" 2>/dev/null || true)
  for package; do
    [[ $known == *"<$package installed>"* ]] || echo "$package"
  done
}

apt_install() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  echo "Installing the missing packages: $*"
  # One unreachable source fails the update, yet the others may hold all we need.
  "${apt[@]}" update || echo "Going on with the package lists as they are."
  "${apt[@]}" install --yes --no-install-recommends "$@" || {
    echo "error: could not install: $*"
    return 1
  }
}

missing_build_tools() {
  local tool
  for tool in "${build_tools[@]}"; do
    have "${tool%% *}" || printf ' %s' "$tool"
  done
}

# provide_packages PURPOSE FIRST_TIME installs what is missing. Where it cannot,
# it lists the packages and goes on if the build tools are there.
provide_packages() {
  local first_time=$2 wanted missing absent_tools
  read -rd '' -a wanted < <(packages_for "$1") || true
  absent_tools=$(missing_build_tools)

  if is_debian; then
    read -rd '' -a missing < <(not_installed "${wanted[@]}") || true
    ((${#missing[@]} > 0)) || return 0
    if ((EUID == 0)) || have sudo; then
      apt_install "${missing[@]}"
      return
    fi
    echo "Packages are missing, and there is no sudo. As root, run:"
    echo "  apt-get update && apt-get install ${missing[*]}"
  elif [[ $first_time == true || -n $absent_tools ]]; then
    echo "Cool needs this system's equivalents of these Debian packages:"
    echo "  ${wanted[*]}"
  fi

  [[ -z $absent_tools ]] || {
    echo "error: cannot build without:$absent_tools"
    return 1
  }
}

# provide_node_packages FOLDER DESTINATION installs what FOLDER/package.json names.
provide_node_packages() {
  have npm || apt_install npm
  ! cmp -s "$1/package.json" "$2/node_modules/.installed.json" || return 0
  mkdir -p "$2"
  cp "$1/package.json" "$2/package.json"
  (cd "$2" && npm install --no-package-lock --ignore-scripts --omit=optional --no-audit --no-fund --loglevel=error)
  cp "$1/package.json" "$2/node_modules/.installed.json"
}
