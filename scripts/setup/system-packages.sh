#!/usr/bin/env bash
# Usage: system-packages.sh PURPOSE...
# Installs what system-packages.txt lists for the purposes and the machine lacks. Only on Debian
# and its derivatives: elsewhere it prints the command.
set -euo pipefail

install_scripts="$(dirname "${BASH_SOURCE[0]}")/../install"
source "$install_scripts/package-table.sh"
purposes=("$@")

say() { echo "node-gio: $*" >&2; }
wanted_by() { packages_for "$1" "${purposes[@]}" | sort -u; }

missing_for_apt() {
  local package installed
  # A package also counts when another provides it, as pkgconf does pkg-config.
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' | grep '^installed ')
  for package in $(wanted_by apt); do
    [[ $installed == *" $package"[\ ,]* ]] || echo "$package"
  done
}

install_with_apt() {
  local missing as_root=()
  mapfile -t missing < <(missing_for_apt)
  ((${#missing[@]} > 0)) || return 0

  if (($(id -u) != 0)); then
    if ! has sudo; then
      say "system packages are missing, and there is no sudo. Run this as root, then try again:"
      echo "  apt-get update && apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  say "installing system packages${as_root[*]:+ through sudo}: ${missing[*]}"
  # One unreachable third-party source fails the update, but seldom the installation.
  "${as_root[@]}" apt-get update -qq >&2 || say "apt-get update failed; trying the lists at hand"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2
}

missing_for_dnf() {
  local package
  for package in $(wanted_by dnf); do
    rpm -q --whatprovides "$package" &>/dev/null || echo "$package"
  done
}

missing_for_pacman() {
  local package
  for package in $(wanted_by pacman); do
    pacman -T "$package" &>/dev/null || echo "$package"
  done
}

# Usage: advise COMMAND PACKAGE...
advise() {
  (($# > 1)) || return 0
  say "system packages are missing. Install them with:"
  echo "  $*" >&2
}

if has apt-get && has dpkg-query; then
  install_with_apt
elif has dnf; then
  advise 'sudo dnf install' $(missing_for_dnf)
elif has pacman; then
  advise 'sudo pacman -S --needed' $(missing_for_pacman)
else
  say "install this distribution's equivalents of these Debian packages, if you have not:"
  echo " " $(wanted_by apt) >&2
fi
# The same files may have come another way, so go on whenever a build can succeed.
bash "$install_scripts/check-headers.sh"
