# How a function reaches its command. src/bash/request.ts describes the words of a call.
#
# The answer is a line of bash that prints the output, does what the command asked of this shell, and returns its
# status. All data in it is quoted. Every variable here starts with _shellac_, so as to hide none of the caller's.

# Answers a call through the resident helper where that can be had, and otherwise from a process.
_shellac_call() {
  local _shellac_slot=${_shellac_idle[${BASHPID-0}]-} _shellac_code='' _shellac_text
  if [[ ${SHELLAC_RESIDENT-} == 0 ]] ||
    ! { [[ -p $_shellac_slot && -O $_shellac_home && ! -L $_shellac_home ]] || _shellac_claim; }; then
    _shellac_process "$@"
    return "$?"
  fi
  # A trap that interrupts this call must find no idle slot, and take another.
  _shellac_idle[BASHPID]=''

  # Callers share one pipe, which keeps a request whole only if it is one short write. Others go in a file.
  printf -v _shellac_text %s "$@"
  if ((${#_shellac_text} + $# < 900)) && [[ $_shellac_text != *[![:ascii:]]* && $_shellac_text != *$'\n'* ]]; then
    _shellac_text=$#
  elif _shellac_words "${#_shellac_text}" "$@" 2>/dev/null >|"$_shellac_slot.request"; then
    _shellac_text=0
  else
    _shellac_idle[BASHPID]=$_shellac_slot
    _shellac_process "$@"
    return "$?"
  fi

  # Opening for both directions never blocks. Replacing that by a reader leaves the helper as the only writer, so that
  # its death is the end of the file. It takes `exec`: any other redirection would keep a copy, to put back later.
  # shellcheck disable=SC2094
  {
    exec 213<"$_shellac_slot"
    printf '%s\0' "${_shellac_slot##*/} $BASHPID $_shellac_text" "${@:1:_shellac_text}" 1<>"$_shellac_home/requests"
    until IFS='' read -r -u 213 _shellac_text; do
      # Past 128, it was a signal or TMOUT.
      (($? > 128)) || _shellac_slot=''
      _shellac_code+=$_shellac_text _shellac_text=''
      [[ $_shellac_slot ]] || break
    done
  } 213<>"$_shellac_slot"
  _shellac_code+=$_shellac_text

  if [[ ! $_shellac_slot ]]; then
    _shellac_recover "$@"
    return "$?"
  fi
  if [[ $_shellac_code == *'<' ]]; then
    IFS='' read -r _shellac_code <"$_shellac_slot.reply"
    : >|"$_shellac_slot.reply"
  fi
  _shellac_idle[BASHPID]=$_shellac_slot
  eval "$_shellac_code"
}

# _shellac_words LENGTH WORD...: many go through a subshell, since passing `ulimit -f` kills the process that does.
_shellac_words() {
  if (($1 < 900)); then printf '%s\0' "${@:2}"; else (printf '%s\0' "${@:2}"); fi
}

# After the helper has died. It sends a first byte before a call changes anything or takes any input.
_shellac_recover() {
  _shellac_generation=$((_shellac_generation + 1))
  if [[ ! $_shellac_code ]]; then
    _shellac_call "$@"
    return "$?"
  fi
  printf 'shellac: the resident helper died during a call, which may or may not have taken effect\n' >&2
  return 125
}

# Answers a call from a process of its own, which prints for itself and sends its line of bash on descriptor 214.
_shellac_process() {
  local _shellac_code
  { _shellac_code=$(_shellac_exec answer "$@" 214>&1 1>&215 215>&-); } 215>&1 || return "$?"
  eval "$_shellac_code"
}

# Runs a command that always needs a process and asks nothing of this shell. It is a plain job, which Ctrl-Z can stop.
_shellac_spawn() {
  (_shellac_exec plain "$@")
}

# The words go through a pipe, which has no limit on their size and keeps a password out of `ps`.
_shellac_exec() {
  exec "$_shellac_node" -- "$_shellac_dist/call.cjs" "$1" 213< <(printf '%s\0' "${@:2}")
}
