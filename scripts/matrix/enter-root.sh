#!/usr/bin/env bash
# Usage, in new mount and PID namespaces: enter-root.sh ROOT USER COMMAND...
# The mounts and every process end with the namespaces, however the command ends.
set -euo pipefail
root=$1 user=$2
shift 2

mount --bind "$root" "$root"
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
# Not "exec": as process 1, this shell reaps orphans.
chroot --userspec="$user" "$root" "$@" || exit
