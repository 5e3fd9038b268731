#!/usr/bin/env bash
# Runs a command with TYPST_PYTHON naming the Python that scripts/install.sh gave Typst to.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/common.sh

TYPST_PYTHON=$cache/typst/bin/python exec "$@"
