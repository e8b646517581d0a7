#!/bin/sh
# Prints the first N lines.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/number.sh

arguments $# 0 2 '[N [FILE]]'
parse_number "${1-10}"
[ "${2--}" = - ] || read_file "$2"
while [ "$number" -gt 0 ] && next_line; do
  printf %s "$line$ending" || exit
  number=$((number - 1))
done
