#!/usr/bin/env bash
# Fails with the command to run if the addons cannot be built. It installs nothing.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/package-table.sh"

missing=()
compiler=${CXX:-g++}
for tool in "${compiler%% *}" make "${PYTHON:-python3}" pkg-config; do
  has "$tool" || missing+=("$tool")
done
if has pkg-config; then
  for module in 'gio-unix-2.0 >= 2.74' gobject-introspection-1.0 libffi cairo; do
    pkg-config --exists "$module" || missing+=("the headers of $module")
  done
fi
((${#missing[@]} > 0)) || exit 0

{
  echo 'node-gio cannot be built, because this machine lacks:'
  printf '  - %s\n' "${missing[@]}"
  if has pkg-config && pkg-config --exists 'glib-2.0 < 2.74'; then
    echo "Its GLib is $(pkg-config --modversion glib-2.0); 2.74 came with Debian 12 and Ubuntu 22.10."
  fi
  echo 'Run the line for your distribution, then install again:'
  echo '  sudo apt install' $(packages_for apt build)
  echo '  sudo dnf install' $(packages_for dnf build)
  echo '  sudo pacman -S --needed' $(packages_for pacman build)
} >&2
exit 1
