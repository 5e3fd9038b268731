# shellcheck shell=bash
# Names shared by the scripts. Source it from the project's root.

cache=${RESOLVENT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/resolvent}
export wasm_target=wasm32-unknown-unknown
# Later versions of trunk need a newer compiler than Debian's.
trunk_version=0.21.14
# The tool only reads modules made by the library of the very same version.
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)

export PATH="$cache/trunk-$trunk_version/bin:$cache/wasm-bindgen-$bindgen_version/bin:$PWD/node_modules/.bin:$PATH"

say() { echo "==> $*" >&2; }

die() {
  echo "error: $*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

has_wasm_target() { [[ -d $(rustc --print sysroot)/lib/rustlib/$wasm_target ]]; }

# Where the standard library built from Debian's sources is kept.
debian_sysroot() { echo "$cache/sysroot-$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"; }
