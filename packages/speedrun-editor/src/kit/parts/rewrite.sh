# rewrite N FILE: copies the file, but leaves what happens at line N to the function `change`.
rewrite() {
  parse_number "$1"
  open_to_edit "$2"
  # The dot keeps the final newlines, and is there only if all went well.
  result=$(
    [ "$number" -gt 0 ] || exit
    [ "$number" -gt 1 ] || printf %s "$mark"
    while [ "$number" -gt 1 ]; do
      next_line || exit
      printf '%s\n' "$line"
      number=$((number - 1))
    done
    change && cat && printf .
  ) || fail 1 "$2: line $1 is out of range"
  if $to_stdout; then printf %s "${result%.}"; else printf %s "${result%.}" >"$2" || exit 1; fi
}
