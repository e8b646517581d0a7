#!/bin/sh
# Prints each line after its number.
. ./parts/fail.sh
. ./parts/lines.sh

arguments $# 0 1 '[FILE]'
[ "${1--}" = - ] || read_file "$1"
count=0
while next_line; do
  count=$((count + 1))
  printf '%04d: %s\n' "$count" "$line" || exit
done
