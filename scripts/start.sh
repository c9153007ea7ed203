#!/usr/bin/env bash
# Usage: npm start -- [DIR]
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
bash "$root/scripts/setup/main.sh" start

# npm runs scripts in the checkout, but the caller means a folder seen from where they stand.
if (($# > 0)); then cd "${INIT_CWD:-.}"; else set -- "$root"; fi
# No process stays in between, so that Ctrl-C reaches the program.
exec node --import "$root/node_modules/tsx/dist/loader.mjs" "$root/examples/disk-usage.mts" "$@"
