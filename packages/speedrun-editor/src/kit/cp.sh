#!/bin/sh
# Copies a file.
. ./parts/fail.sh
. ./parts/lines.sh

arguments $# 2 2 'SOURCE DESTINATION'
read_file "$1"
destination=$2
[ ! -d "$2" ] || destination=$2/${1##*/}
# shellcheck disable=SC3013 # Every shell in use has -ef.
[ ! "$1" -ef "$destination" ] || fail 1 "$1 and $destination are the same file"
cat >"$destination" || exit 1
