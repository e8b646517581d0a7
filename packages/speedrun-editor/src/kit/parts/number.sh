# Sets $number, without the leading zeros that would make it octal.
parse_number() {
  number=$1
  while case $number in 0?*) true ;; *) false ;; esac; do number=${number#0}; done
  case $number in
    '' | *[!0-9]* | ????????????????*) fail 2 "N must be a number of at most 15 digits, got \"$1\"" ;;
  esac
}
