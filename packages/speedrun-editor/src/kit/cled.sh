#!/bin/sh
# Copies stdin to a new file.
. ./parts/fail.sh
. ./parts/create.sh

arguments $# 1 1 FILE
refuse_taken "$1"
{
  printf '%s\n' 'Enter one line at a time, ctrl-D to finish' >&2
  cat
} >"$1" || exit 1
