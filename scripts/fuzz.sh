#!/usr/bin/env bash
# Fuzzes the three readers side by side: fuzz.sh [SECONDS [TARGET]]. What breaks one is left in fuzz/artifacts/.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/common.sh

export PATH=$cache/cargo-fuzz/bin:$PATH
has cargo-fuzz || cargo install cargo-fuzz --debug --root "$cache/cargo-fuzz"

mkdir -p fuzz/corpus/{prolog,formulas,link}
for lesson in lessons/*.pl lessons/course/*.pl; do
  cp "$lesson" fuzz/corpus/prolog/
  sed '/^%/d' "$lesson" >"fuzz/corpus/formulas/$(basename "$lesson")"
done
cp tests/data/link-v1.txt fuzz/corpus/link/
printf 'program=p(a).%%0A&query=p(X)&select=fair&max-nodes=5&choices=a.1-b&picks=1.1-2.1&vs-cuts=no' >fuzz/corpus/link/plain

# There is no unsafe code for a sanitizer to check, and without one the stable compiler will do.
cargo fuzz build --sanitizer none --codegen-units 16
running=()
for target in ${2:-prolog formulas link}; do
  cargo fuzz run --sanitizer none --codegen-units 16 "$target" -- \
    -max_total_time="${1:-600}" -max_len=600 -timeout=20 2>"fuzz/target/$target.log" &
  running+=($!)
done
status=0
for process in "${running[@]}"; do wait "$process" || status=1; done
tail -n 1 fuzz/target/*.log
exit $status
