#!/usr/bin/env bash
# Builds the release site into dist/. It takes the steps of `trunk build --release`, without needing trunk.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/common.sh

scripts/install.sh npm wasm
# The page is linked on one core, so the tool is built beside it.
scripts/install.sh bindgen &
installing=$!

build() (
  # The messages of panics name source files, which should not give away the builder's folders.
  flags="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src/="
  if ! has_wasm_target; then
    export RUSTC=/usr/bin/rustc
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    flags+=$'\x1f'--sysroot=$(debian_sysroot)
  fi
  # Another compiler in the native target directory would make cargo rebuild everything there.
  CARGO_ENCODED_RUSTFLAGS=$flags cargo build --locked --target-dir target/wasm --target "$wasm_target" \
    --profile page --bin resolvent-page --no-default-features --features web
)

say "Building the page"
build
wait "$installing"

say "Packing the site"
site=target/archive/resolvent
rm -rf target/archive
wasm-bindgen --target web --no-typescript --out-dir "$site" "target/wasm/$wasm_target/page/resolvent-page.wasm"
cp index.html "$site"
jiti scripts/pack.ts "$site" release
rm -rf dist
cp -R "$site" dist
cp LICENSE "$site"
tar -czf dist/resolvent-site.tar.gz -C target/archive resolvent
