# How every function begins and ends, so that `set -x` and an ERR trap see the call and not what is behind it.
# src/bash/function.ts writes the functions around these. The depth of the stack tells one call from another that a
# trap or a COMMAND makes inside it.

_shellac_version=$((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1]))

# Notes the status of the command before the call and the text of the call, which is in _shellac_, and turns tracing off.
_shellac_in() {
  _shellac_previous=$? _shellac_calls[${#FUNCNAME[@]} + 1]=${_shellac_-} _shellac_=''
  [[ ! -o xtrace ]] || { set +x; _shellac_hushed=$((${#FUNCNAME[@]} + 1)); }
}

# Runs a command, and ends the call with its status.
_shellac_out() {
  if "$@"; then _shellac_succeed; else _shellac_fail; fi
}

_shellac_succeed() {
  [[ ${_shellac_hushed-} != "${#FUNCNAME[@]}" ]] || { _shellac_hushed=''; set -x; }
}

# Ends the call with $?.
_shellac_fail() {
  local _shellac_ending="return $?"
  [[ ${_shellac_hushed-} != "${#FUNCNAME[@]}" ]] || _shellac_hushed='' _shellac_ending="{ builtin set -x; $_shellac_ending; } 2>&-"
  _shellac_replay "$_shellac_ending" "${_shellac_calls[${#FUNCNAME[@]}]}"
}

# The same for a shortcut, which is never traced and has no use for _shellac_in.
_shellac_no() {
  _shellac_replay "return $?" "$_shellac_"
}

# _shellac_replay ENDING TEXT
# An ERR trap finds in BASH_COMMAND the last command that was begun, in whatever function, and a function cannot tell
# whether its caller has one. So this begins the caller's once more, and a DEBUG trap runs ENDING before a word of it has
# been expanded. Inside a trap BASH_COMMAND stands still, and under functrace the DEBUG trap is the caller's.
_shellac_replay() {
  if [[ $BASH_COMMAND != "$2" && ! -o functrace ]] && { [[ $1$2 == "${_shellac_repeated[1]-}" ]] || _shellac_rehearse "$@"; }; then
    _shellac_repeat
  else
    eval "$1"
  fi
}

# Defines _shellac_repeat, once for a loop. The note is in an array, which allexport leaves alone.
_shellac_rehearse() {
  [[ $_shellac_version -ge 500 && $2 ]] &&
    eval "_shellac_repeat() { builtin trap 'builtin trap - DEBUG; $1' DEBUG; $2"$'\n}' 2>/dev/null &&
    _shellac_repeated[1]=$1$2
}

# Runs code of the caller's, traced if the call was, and sets _shellac_outcome to its status.
_shellac_aloud() {
  local _shellac_depth=${_shellac_hushed-} _shellac_words=("$@")
  set --
  [[ ! $_shellac_depth ]] || { _shellac_hushed=''; set -x; }
  "${_shellac_words[@]}"
  {
    _shellac_outcome=$?
    [[ ! $_shellac_depth || ! -o xtrace ]] || { set +x; _shellac_hushed=$_shellac_depth; }
  } 2>&-
}

# Followed by `&& :`, it sets $? without being a failure to `set -e`.
_shellac_return() {
  return "$1"
}

_shellac_misuse() {
  printf '%s\n' "$1" >&2
  return 2
}
