#!/bin/sh
# Prints numbered lines, half a screen at a time.
. ./parts/fail.sh
. ./parts/lines.sh
. ./parts/number.sh

arguments $# 0 1 '[FILE]'
case ${LINES-} in
  *[!0-9]* | ????????????????*) number=20 ;;
  *[1-9]*) parse_number "$LINES" ;;
  *) number=20 ;;
esac
page=$((number > 1 ? number / 2 : 1))

# Answers come on descriptor 3.
pauses=true
if [ "${1--}" != - ]; then
  exec 3<&0
  read_file "$1"
elif true 2>/dev/null </dev/tty; then
  exec 3</dev/tty
else
  pauses=false
fi

count=0
while next_line; do
  if $pauses && [ "$count" -gt 0 ] && [ $((count % page)) -eq 0 ]; then
    printf '\t%s' 'Press q, then [Enter] to quit, or [Enter] to continue' >&2
    if ! IFS='' read -r answer <&3 && [ -z "$answer" ]; then
      pauses=false
      printf '\n' >&2
    fi
    case $answer in [qQ]*) exit 0 ;; esac
  fi
  count=$((count + 1))
  printf '%04d: %s\n' "$count" "$line" || exit
done
