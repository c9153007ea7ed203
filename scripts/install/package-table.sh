# Reads system-packages.txt, for the scripts that source this file.

has() { command -v "$1" >/dev/null; }

# Usage: packages_for apt|dnf|pacman PURPOSE...
packages_for() {
  local purpose apt dnf pacman
  # The columns are read through ${!1}.
  while read -r purpose apt dnf pacman; do
    if [[ -n $purpose && " ${*:2} " == *" $purpose "* && ${!1} != - ]]; then echo "${!1}"; fi
  done <"$(dirname "${BASH_SOURCE[0]}")/../setup/system-packages.txt"
}
