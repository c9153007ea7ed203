#!/usr/bin/env bash
# Usage: with-node-headers.sh COMMAND...
# Points node-gyp at the headers that came with this Node.js, if any did, to spare it a download.
set -euo pipefail

prefix=$(node -p 'path.join(process.execPath, "../..")')
if [[ -f $prefix/include/node/common.gypi ]]; then export npm_config_nodedir=$prefix; fi
export JOBS=${JOBS:-max}
exec "$@"
