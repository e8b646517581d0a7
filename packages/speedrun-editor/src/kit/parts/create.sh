refuse_taken() {
  if [ -e "$1" ] && [ ! -w "$1" ]; then fail 1 'File is not writeable'; fi
  if [ -e "$1" ] || [ -L "$1" ]; then fail 1 'File exists, use the *ln tools to edit it'; fi
  set -C
}
