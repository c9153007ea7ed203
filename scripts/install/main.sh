#!/usr/bin/env bash
# Usage: main.sh addon|types
# The steps of installing node-gio as a dependency. They never touch system packages.
set -euo pipefail

# A checkout has no dist/ yet; its "prepare" script builds everything.
[[ -d lib ]] && exit

case $1 in
  addon) bash scripts/install/with-node-headers.sh node-gyp rebuild --loglevel=error ;;
  # The declarations describe the GLib of this machine, so they cannot come with the package.
  types)
    node dist/cli/main.js types
    # Without the bytecode, an import only takes a little longer.
    node dist/cli/save-bytecode.js || true
    ;;
esac
