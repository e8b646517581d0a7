# fail STATUS MESSAGE
fail() {
  printf '%s: %s\n' "${0##*/}" "$2" >&2
  exit "$1"
}

# arguments COUNT LEAST MOST USAGE
arguments() {
  [ "$1" -ge "$2" ] || fail 1 "missing argument; usage: ${0##*/} $4"
  [ "$1" -le "$3" ] || fail 2 "too many arguments; usage: ${0##*/} $4"
}
