#!/bin/sh
# Creates a file that holds a #! line.
. ./parts/fail.sh
. ./parts/create.sh

arguments $# 1 $# 'FILE [INTERPRETER...]'
file=$1
shift
interpreter=/bin/sh
[ $# -eq 0 ] || interpreter=$*
case $interpreter in
  '' | ' '* | *'
'*) fail 2 'the interpreter must be one line that starts with a program' ;;
esac
case ${interpreter%% *} in
  */*) ;;
  "$interpreter") interpreter="/usr/bin/env $interpreter" ;;
  *) interpreter="/usr/bin/env -S $interpreter" ;;
esac
refuse_taken "$file"
printf '#!%s\n' "$interpreter" >"$file" || exit 1
