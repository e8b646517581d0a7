#!/bin/sh
# Prints the number of lines.
. ./parts/fail.sh
. ./parts/lines.sh

arguments $# 1 1 FILE
[ "$1" = - ] || read_file "$1"
count=0
while next_line; do count=$((count + 1)); done
printf '%d\n' "$count"
