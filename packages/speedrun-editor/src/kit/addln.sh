#!/bin/sh
# Adds a last line to a file.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/edit.sh

arguments $# 1 $# '[--stdout] FILE [TEXT...]'
file=$1
shift
text=$*
if [ -e "$file" ]; then
  open_to_edit "$file" append
  while next_line; do
    if $to_stdout; then printf %s "$line$ending"; fi
    [ -n "$ending" ] || text=$newline$text
  done
fi
if $to_stdout; then printf '%s\n' "$text"; else printf '%s\n' "$text" >>"$file" || exit 1; fi
