# shellcheck shell=bash
# Names shared by the scripts. Source it from the project's root.

cache=${RESOLVENT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/resolvent}
export wasm_target=wasm32-unknown-unknown
# The tool only reads modules made by the library of the very same version.
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)

# Where trunk keeps that tool, so that `make dist` and trunk share one.
case $(uname) in
  Darwin) bindgen_folder=$HOME/Library/Caches/dev.trunkrs.trunk/wasm-bindgen-$bindgen_version ;;
  *) bindgen_folder=${XDG_CACHE_HOME:-$HOME/.cache}/trunk/wasm-bindgen-$bindgen_version ;;
esac

export PATH="$bindgen_folder:$PWD/node_modules/.bin:$PATH"

say() { echo "==> $*" >&2; }

die() {
  echo "error: $*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

has_wasm_target() { [[ -d $(rustc --print sysroot)/lib/rustlib/$wasm_target ]]; }

# Where the standard library built from Debian's sources is kept.
debian_sysroot() { echo "$cache/sysroot-$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"; }
