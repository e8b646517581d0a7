to_stdout=false
if [ "${1-}" = --stdout ]; then
  to_stdout=true
  shift
fi

# open_to_edit FILE [append]
open_to_edit() {
  if [ -e "$1" ] && [ ! -f "$1" ]; then fail 1 "$1: not a regular file"; fi
  read_file "$1"
  $to_stdout || [ -w "$1" ] || fail 1 "$1: permission denied"
  # A whole line with CRs in it may be a progress bar, and a line below it does no harm.
  if IFS='' read -r line && [ "${2-}" = append ]; then line=${line%%"$(printf '\r')"*}; fi
  mark=$(printf '\357\273\277')
  case $line in "$mark"*) ;; *) mark='' ;; esac
  case $line in
    "$(printf '\377\376')"* | "$(printf '\376\377')"*) fail 1 "$1: it is UTF-16, which an edit would corrupt" ;;
    *"$(printf '\r')"?*) next_line || fail 1 "$1: its lines end in CR alone, which an edit would corrupt" ;;
  esac
  read_file "$1"
}
