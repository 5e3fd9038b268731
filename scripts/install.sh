#!/usr/bin/env bash
# Installs what is missing of each named part: install.sh wasm trunk bindgen npm linters swipl chromium time typesetters
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/common.sh

apt_install() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $(id -u) == 0 ]] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need COMMAND DEBIAN_PACKAGE HOMEBREW_PACKAGE
need() {
  has "$1" && return
  say "Installing $2"
  if has apt-get; then
    apt_install "$2"
  elif has brew; then
    brew install "$3"
  else
    die "please install $3, so that '$1' is on the PATH"
  fi
}

# Where rustup cannot download, Debian's compiler can build its own standard library for WebAssembly.
build_debian_sysroot() {
  has apt-get || die "cannot add the target $wasm_target: install Rust with rustup and try again"
  say "Building a WebAssembly standard library from Debian's packages (about a minute)"
  apt_install rustc-web cargo-web rust-web-src lld-22
  local build=$cache/sysroot-build
  local libraries=$build/sysroot/lib/rustlib/$wasm_target/lib
  rm -rf "$build"
  mkdir -p "$build/src" "$libraries"
  touch "$build/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n[workspace]\n' >"$build/Cargo.toml"
  # Without embedded bitcode, an application built with LTO fails to link.
  (cd "$build" && RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes \
    /usr/bin/cargo build --release --target-dir out --target "$wasm_target" -Zbuild-std=std,panic_abort >&2)
  cp "$build/out/$wasm_target/release/deps/"*.{rlib,rmeta} "$libraries"
  rm -rf "$(debian_sysroot)"
  mv "$build/sysroot" "$(debian_sysroot)"
  rm -rf "$build"
}

install_wasm() {
  has_wasm_target && return
  [[ -d $(debian_sysroot) ]] && has wasm-ld-22 && return
  say "Adding the WebAssembly target"
  if has rustup && rustup target add "$wasm_target"; then return; fi
  build_debian_sysroot
}

# Both tools are built unoptimised: it halves the wait, and they still run in seconds.
install_trunk() {
  [[ $(trunk --version 2>/dev/null) == "trunk $trunk_version" ]] && return
  say "Building trunk $trunk_version into $cache (a few minutes, once)"
  cargo install --locked trunk --version "$trunk_version" --no-default-features --debug \
    --root "$cache/trunk-$trunk_version"
}

install_bindgen() {
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $bindgen_version" ]] && return
  say "Building wasm-bindgen $bindgen_version into $cache (about a minute, once)"
  # Not --locked: its lock file names a crate version that not every registry serves.
  cargo install wasm-bindgen-cli --version "$bindgen_version" --bin wasm-bindgen --debug \
    --root "$cache/wasm-bindgen-$bindgen_version"
}

install_npm() {
  need npm npm node
  cmp -s package-lock.json node_modules/.installed && return
  say "Installing the npm packages"
  npm ci
  cp package-lock.json node_modules/.installed
}

install_linters() {
  need shellcheck shellcheck shellcheck
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
}

install_swipl() { need swipl swi-prolog-nox swi-prolog; }

install_time() { [[ -x /usr/bin/time ]] || apt_install time; }

install_typesetters() {
  need dot graphviz graphviz
  need pdftotext poppler-utils poppler
  [[ $(kpsewhich forest.sty standalone.cls beamer.cls lmodern.sty 2>/dev/null | wc -l) -eq 4 ]] && return
  has apt-get || die "please install TeX Live, with forest, standalone and beamer"
  say "Installing TeX Live"
  apt_install texlive-latex-recommended texlive-latex-extra texlive-pictures lmodern
}

# playwright.config.ts looks in the same places.
install_chromium() {
  if [[ -n ${CHROMIUM:-} ]] || has chromium; then return; fi
  if grep -qs '^ID=debian' /etc/os-release; then
    say "Installing Chromium"
    apt_install chromium fonts-dejavu-core
  else
    say "Checking for Playwright's Chromium"
    playwright install chromium
  fi
}

has cargo || die "Rust is missing: install it with rustup and try again"
for part in "$@"; do "install_$part"; done
