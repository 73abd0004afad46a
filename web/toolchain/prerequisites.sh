# shellcheck shell=bash
# Finds out what this machine lacks, and installs it. Sourced by ./run.

# Each entry is a Debian package and how to tell that it is there: a command, a header, or a case of `is_present`.
build_needs=(cmake:cmake ninja-build:ninja clang:clang++ lld:linker git:git emscripten:emcc nodejs:node xz-utils:xz
  nlohmann-json3-dev:nlohmann/json.hpp doctest-dev:doctest/doctest.h fonts-morisawa-bizud-gothic:font
  python3-fonttools:fonttools)
test_needs=(chromium:browser chromium-headless-shell:browser-shell clang-format:clang-format clang-tidy:clang-tidy
  shellcheck:shellcheck libclang-rt-dev:sanitizers openssl:openssl)
newer_emscripten=4.0.9
newer_binaryen=121

any_exists() {
  local path
  for path; do [[ -e $path ]] && return; done
  return 1
}

is_present() {
  case $1 in
    font) any_exists {/usr/share/fonts/truetype/bizud-gothic,~/.local/share/fonts,~/Library/Fonts}/BIZUDPGothic-Regular.ttf ;;
    fonttools) /usr/bin/python3 -c 'import fontTools' 2>/dev/null || python3 -c 'import fontTools' 2>/dev/null ;;
    sanitizers) any_exists "$(clang++ -print-resource-dir 2>/dev/null)"/lib/*/libclang_rt.fuzzer* ;;
    linker) [[ $OSTYPE == darwin* ]] || is_present ld.lld ;;
    browser) is_present chromium || is_present chromium-browser || is_present google-chrome ;;
    # The shell only makes the tests quicker, and is looked for only beside Debian's own Chromium.
    browser-shell) is_present chromium-headless-shell || { is_present browser && ! dpkg -s chromium &>/dev/null; } ;;
    */*) any_exists {/usr,/usr/local,/opt/homebrew}/include/"$1" ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

install_packages() {
  local entry name missing=() offered=() absent=() as_root=(env)
  for entry; do is_present "${entry#*:}" || missing+=("${entry%%:*}"); done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Install these with your package manager, then run again (the names are Debian's): ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo env)
  "${as_root[@]}" apt-get update -qq
  for name in "${missing[@]}"; do
    if [[ $(LC_ALL=C apt-cache policy "$name") == *Candidate:\ [0-9]* ]]; then
      offered+=("$name")
    elif [[ $name != chromium-headless-shell ]]; then
      absent+=("$name")
    fi
  done
  if ((${#offered[@]})); then
    "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${offered[@]}"
  fi
  ((${#absent[@]})) || return 0
  echo "This system's apt does not have these. Install them another way, then run again: ${absent[*]}" >&2
  [[ " ${absent[*]} " != *" chromium "* ]] || echo "On Ubuntu, Google Chrome will do for chromium." >&2
  exit 1
}

# Playwright, pdf.js and undici need Node 20.19. Debian 12 has 18, so a private copy goes into the build folder.
install_node() {
  [[ -d build/node ]] && PATH=$(echo "$PWD"/build/node/node_modules/*/bin):$PATH
  node -e 'const [major, minor] = process.versions.node.split("."); process.exit(+(major * 1000 + +minor < 20019))' && return
  echo "Installing Node 20 into build/node"
  npm install --prefix build/node --no-save "node-$(node -p 'process.platform + "-" + process.arch')@20"
  PATH=$(echo "$PWD"/build/node/node_modules/*/bin):$PATH
}

# from_conda_forge FOLDER PACKAGE VERSION FILE: installs into FOLDER/PACKAGE-VERSION, unless that file is in it.
from_conda_forge() {
  local prefix=$1/$2-$3
  [[ -e $prefix/$4 ]] && return
  if ! is_present micromamba; then
    echo "$2 $3 comes from conda-forge, and micromamba is not on the PATH" >&2
    return 1
  fi
  echo "Installing $2 $3 into $prefix"
  micromamba create -y -q -p "$prefix" --override-channels -c conda-forge "$2=$3" && return
  echo "micromamba could not install $2 $3" >&2
  return 1
}

# Puts the newer Emscripten first on the PATH, installing it below the folder $1 once. Fails if it cannot be had.
use_newer_emscripten() {
  from_conda_forge "$1" emscripten "$newer_emscripten" bin/emcc || return
  # The package brings Binaryen 117, which is too old for its own optimised links.
  from_conda_forge "$1" binaryen "$newer_binaryen" bin/wasm-opt || return
  export EM_BINARYEN_ROOT=$1/binaryen-$newer_binaryen
  # Not the prefix's bin/, whose clang, node and python would take the place of the system's.
  PATH=$1/emscripten-$newer_emscripten/lib/emscripten-$newer_emscripten:$PATH
}

# Installs when the lock file has changed. A shared folder, $1, keeps one installation for each lock file.
install_node_modules() {
  local folder=.
  [[ -z $1 ]] || folder=$1/npm-$(cksum <package-lock.json | tr ' ' -)
  if ! cmp -s package-lock.json "$folder/node_modules/.installed"; then
    echo "Installing the npm packages of package.json"
    mkdir -p "$folder"
    [[ $folder -ef . ]] || cp package.json package-lock.json .npmrc "$folder"
    npm ci --prefix "$folder" --ignore-scripts
    cp package-lock.json "$folder/node_modules/.installed"
  fi
  [[ $folder/node_modules -ef node_modules ]] || { rm -rf node_modules && ln -s "$folder/node_modules" node_modules; }
}

# prepare build|test SHARED_FOLDER
prepare() {
  local needs=("${build_needs[@]}" npm:npm)
  [[ $1 == test ]] && needs+=("${test_needs[@]}")
  install_packages "${needs[@]}"
  install_node
  install_node_modules "$2"
}
