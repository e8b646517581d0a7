#!/bin/sh
# Prints the lines that contain a text, each after its number.
. ./parts/fail.sh
. ./parts/lines.sh

arguments $# 1 2 'TEXT [FILE]'
[ -n "$1" ] || fail 1 'missing argument TEXT'
[ "${2--}" = - ] || read_file "$2"
count=0 status=1
while next_line; do
  count=$((count + 1))
  case $line in
    *"$1"*)
      printf '%04d: %s\n' "$count" "$line" || exit
      status=0
      ;;
  esac
done
exit "$status"
