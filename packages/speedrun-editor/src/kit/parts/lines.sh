LC_ALL=C
newline='
'

# Makes a file stdin.
read_file() {
  [ -e "$1" ] || fail 1 "$1: no such file or directory"
  [ ! -d "$1" ] || fail 1 "$1: is a directory"
  [ -r "$1" ] || fail 1 "$1: permission denied"
  exec <"$1"
}

# Reads $line and its $ending, which a last line may lack.
next_line() {
  ending=$newline
  IFS='' read -r line && return
  ending=''
  [ -n "$line" ]
}
