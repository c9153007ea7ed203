#!/usr/bin/env bash
# Usage: main.sh [PURPOSE...]
# Takes a checkout from nothing to built, skipping what is done. It is bash because it runs before
# any npm package is there. The purposes are those of system-packages.txt.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number)
              process.exit(a > 20 || (a === 20 && b >= 19) ? 0 : 1)'; then
  echo "node-gio: Node.js 20.19 or later is needed, but this is $(node --version)" >&2
  exit 1
fi

bash scripts/setup/system-packages.sh build "$@"

# Runs a command unless it has succeeded for the same key. The stamps go with node_modules.
once_for() {
  local stamp=node_modules/.node-gio-$1 key=$2
  [[ -f $stamp && $(<"$stamp") == "$key" ]] && return
  "${@:3}" >&2
  echo "$key" >"$stamp"
}

install_npm_packages() {
  echo 'node-gio: installing npm packages'
  # Without scripts, or npm would also run this package's own, which are meant for its users.
  local command=(ci)
  # "npm ci" would throw away a node-gtk that is already built.
  if [[ -d node_modules ]]; then command=(install --no-save); fi
  npm "${command[@]}" --include=dev --ignore-scripts --no-audit --no-fund
}

build_node_gtk() {
  node -e 'require("node-gtk/lib/native.js")' 2>/dev/null && return
  echo 'node-gio: building node-gtk, which takes a minute or two'
  local log=node_modules/.node-gtk-build.log
  # From source, so that it links this system's libraries and nothing is downloaded.
  if ! PATH=$PWD/node_modules/.bin:$PATH bash scripts/install/with-node-headers.sh \
    node-pre-gyp rebuild --directory node_modules/node-gtk &>"$log"; then
    cat "$log"
    return 1
  fi
}

once_for packages "$(cksum <package-lock.json)" install_npm_packages
once_for node-gtk "$(node -p process.versions.modules)" build_node_gtk
node --import tsx scripts/build/main.mts >&2
