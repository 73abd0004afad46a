# shellcheck shell=bash
# Finds out what this machine lacks, and installs it. Sourced by ./run.

# Each entry is a Debian package and how to tell that it is there: a command, a header, or a case of `is_present`.
build_needs=(cmake:cmake ninja-build:ninja clang:clang++ lld:ld.lld emscripten:emcc nodejs:node xz-utils:xz
  nlohmann-json3-dev:nlohmann/json.hpp doctest-dev:doctest/doctest.h fonts-morisawa-bizud-gothic:font
  python3-fonttools:fonttools)
test_needs=(git:git chromium:chromium chromium-headless-shell:chromium-headless-shell clang-format:clang-format
  clang-tidy:clang-tidy shellcheck:shellcheck libclang-rt-dev:sanitizers)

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
    */*) any_exists {/usr,/usr/local,/opt/homebrew}/include/"$1" ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

install_packages() {
  local entry missing=() as_root=()
  for entry; do is_present "${entry#*:}" || missing+=("${entry%%:*}"); done
  ((${#missing[@]})) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Install these with your package manager, then run again (the names are Debian's): ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing with apt: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Playwright and pdf.js need Node 20. Debian 12 has 18, so a private copy goes into the build folder.
install_node() {
  [[ -d build/node ]] && PATH=$(echo "$PWD"/build/node/node_modules/*/bin):$PATH
  (($(node -p 'parseInt(process.versions.node)') >= 20)) && return
  echo "Installing Node 20 into build/node"
  npm install --prefix build/node --no-save "node-$(node -p 'process.platform + "-" + process.arch')@20"
  PATH=$(echo "$PWD"/build/node/node_modules/*/bin):$PATH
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
