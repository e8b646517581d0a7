#!/bin/sh
# Deletes line N of a file.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/number.sh
. ./parts/edit.sh
. ./parts/rewrite.sh

change() {
  next_line
}

arguments $# 2 2 '[--stdout] N FILE'
rewrite "$1" "$2"
