#!/usr/bin/env bash
# Builds the release site into dist/. Arguments go to trunk.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/common.sh

scripts/install.sh npm wasm trunk bindgen

# The messages of panics name source files, which should not give away the builder's folders.
flags="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src/="
if ! has_wasm_target; then
  export RUSTC=/usr/bin/rustc
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  flags+=$'\x1f'--sysroot=$(debian_sysroot)
fi
export CARGO_ENCODED_RUSTFLAGS=$flags
# Another compiler in the native target directory would make cargo rebuild everything there.
export CARGO_TARGET_DIR=$PWD/target/wasm

say "Bundling the editor and the styles"
jiti scripts/fonts.ts
esbuild static/main.ts static/style.css --bundle --minify --format=iife --global-name=resolvent \
  --target=chrome100,firefox100,safari15 --loader:.woff2=dataurl --outdir=target/bundle --log-level=warning

say "Building the page"
# trunk runs offline so that it uses the tools installed above, and passes that on to cargo.
cargo fetch --locked
trunk build "$@"

say "Packing the site and the single file"
jiti scripts/pack.ts

say "Packing the archive"
rm -rf target/archive
mkdir -p target/archive
cp -R dist target/archive/resolvent
cp LICENSE target/archive/resolvent/
tar -czf dist/resolvent-site.tar.gz -C target/archive resolvent
