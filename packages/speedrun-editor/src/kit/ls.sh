#!/bin/sh
# Lists a directory.
. ./parts/fail.sh

arguments $# 0 1 '[DIR]'
[ -d "${1-.}" ] || fail 1 "$1: no such directory"
[ -r "${1-.}" ] || fail 1 "${1-.}: permission denied"
directory=${1-.}
directory=${directory%/}
printf '%s\n' "$directory/." "$directory/.."
for path in "$directory"/.* "$directory"/*; do
  case ${path##*/} in . | ..) continue ;; esac
  # A pattern that matches nothing is left as it is.
  if [ -e "$path" ] || [ -L "$path" ]; then printf '%s\n' "$path"; fi
done
