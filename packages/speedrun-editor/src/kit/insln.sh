#!/bin/sh
# Inserts a line into a file, as line N.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/number.sh
. ./parts/edit.sh
. ./parts/rewrite.sh

change() {
  printf '%s\n' "$text"
  # A byte order mark has been put first already.
  if [ "$n" -eq 1 ] && next_line; then printf %s "${line#"$mark"}$ending"; fi
}

arguments $# 2 $# '[--stdout] N FILE [TEXT...]'
n=$1 file=$2
shift 2
text=$*
rewrite "$n" "$file"
