#!/bin/sh
# Prints all but the first N lines.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/number.sh

arguments $# 0 2 '[N [FILE]]'
parse_number "${1-5}"
[ "${2--}" = - ] || read_file "$2"
while [ "$number" -gt 0 ]; do
  IFS='' read -r line || exit 0
  number=$((number - 1))
done
cat
