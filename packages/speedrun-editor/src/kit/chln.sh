#!/bin/sh
# Replaces line N of a file.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/number.sh
. ./parts/edit.sh
. ./parts/rewrite.sh

change() {
  next_line && printf %s "$text$ending"
}

arguments $# 2 $# '[--stdout] N FILE [TEXT...]'
n=$1 file=$2
shift 2
text=$*
rewrite "$n" "$file"
