# Writes the speedrun tools into this directory, and makes an alias for each.
# The braces have the shell read all of this before it runs any of it.
{
speedrun_kit_quote() (
  rest=$1
  printf "'"
  while case $rest in *\'*) true ;; *) false ;; esac; do
    printf "%s'\\\\''" "${rest%%\'*}"
    rest=${rest#*\'}
  done
  printf "%s'" "$rest"
)

# Copies stdin to a new file, and succeeds if the file then holds it.
speedrun_kit_write() {
  if [ -e "$1" ] || [ -L "$1" ]; then
    printf '%s: the name is taken, so it is skipped\n' "$1" >&2
    [ -f "$1" ] && [ "$(cat <"$1")" = "$(cat)" ]
  else
    cat >"$1"
  fi
}

# A file that only has the name of a tool gets no alias.
speedrun_kit_tool() {
  if speedrun_kit_write "$1"; then
    speedrun_kit_aliases="${speedrun_kit_aliases}alias $1=$(speedrun_kit_quote "/bin/sh $(speedrun_kit_quote "${PWD%/}/$1")")
"
  fi
}

speedrun_kit_aliases=''

speedrun_kit_tool EACH_TOOL

# The text is evaluated, and not the file, which may be one that was there before.
printf %s "$speedrun_kit_aliases" | speedrun_kit_write aliases || true
eval "$speedrun_kit_aliases"
unset speedrun_kit_aliases
unset -f speedrun_kit_quote speedrun_kit_write speedrun_kit_tool
}
