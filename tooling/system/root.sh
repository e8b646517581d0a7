#!/usr/bin/env bash
# Prints the path of a small Debian tree to boot, with any further PACKAGEs. The first call makes it, in some minutes.
set -euo pipefail

packages="systemd dbus cron passwd procps openssh-server postgresql git libstdc++6 $*"
root=${XDG_CACHE_HOME:-$HOME/.cache}/shellac/debian-$(cksum <<<"$packages" | cut -d ' ' -f 1)

if [[ ! -d $root ]]; then
  # From the mirror that this machine's own base packages come from.
  # shellcheck disable=SC2016 # The fields are apt's.
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Identifier: Packages' | sed -n 1p)
  mkdir -p "${root%/*}"
  rm -rf --one-file-system "$root.new"
  mmdebstrap --quiet --variant=apt --include="$packages" bookworm "$root.new" ${mirror:+"$mirror"} >&2
  mv "$root.new" "$root"
fi
echo "$root"
