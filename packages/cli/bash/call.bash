# How a function reaches its command. src/bash/request.ts describes the words of a call.
#
# The answer is a line of bash that prints the output, does what the command asked of this shell, and returns its
# status. All data in it is quoted. Every variable here starts with _shellac_, so as to hide none of the caller's.

# Answers a call through the resident helper where that can be had, and otherwise from a process.
# Bash copies a function each time that it calls it, so what is seldom needed is in others.
_shellac_call() {
  # Any command shows the stack of an error under DEBUG=1.
  [[ ${DEBUG-} != 1 ]] || set -- DEBUG=1 "$@"
  local _shellac_slot=${_shellac_idle[${BASHPID-0}]-} _shellac_count=$# _shellac_text _shellac_code
  printf -v _shellac_text %s "$@"
  # Callers share one pipe, which keeps a request whole only if it is one short write. Others go in a file.
  if { [[ ${SHELLAC_RESIDENT-} != 0 && -p $_shellac_slot && -O $_shellac_home && ! -L $_shellac_home ]] || _shellac_claim; } &&
    # A trap that interrupts this call must find no idle slot, and take another.
    _shellac_idle[BASHPID]='' &&
    { [[ ${#_shellac_text}+$# -lt 900 && $_shellac_text != *[![:ascii:]]* && $_shellac_text != *$'\n'* ]] || _shellac_save "$@"; }; then
    # The slot is open before the request goes, since a pipe that nobody has open loses its answer; opening for both
    # directions never blocks. Replacing that by a reader leaves the helper as the only writer, so that its death is the
    # end of the file. It takes `exec`: any other redirection would keep a copy, to put back later.
    # shellcheck disable=SC2016,SC2094
    {
      printf '%s\0' "${_shellac_slot: -1} $BASHPID $_shellac_count" "${@:1:_shellac_count}" 1<>"$_shellac_home/requests" &&
        if exec 213<"$_shellac_slot"; then
          IFS='' read -r -u 213 _shellac_code || _shellac_receive "$?"
        else
          _shellac_code=_shellac_lost _shellac_slot=''
        fi
    } 213<>"$_shellac_slot" || _shellac_code='_shellac_process "$@"'
    [[ $_shellac_code != *'<' ]] || _shellac_fetch
    _shellac_idle[BASHPID]=$_shellac_slot
    eval "$_shellac_code"
  else
    _shellac_process "$@"
  fi
}

# Puts the words of a request in a file. A long one takes a subshell, since passing `ulimit -f` kills the writer.
_shellac_save() {
  _shellac_count=0
  if ((${#_shellac_text} < 900)); then printf '%s\0' "$@"; else (printf '%s\0' "$@"); fi 2>/dev/null >|"$_shellac_slot.request" && return 0
  _shellac_idle[BASHPID]=$_shellac_slot
  return 1
}

# Completes _shellac_code when the first read, whose status is $1, has not given all of it.
_shellac_receive() {
  local _shellac_status=$1 _shellac_more
  # Past 128, it was a signal or TMOUT.
  while ((_shellac_status > 128)); do
    IFS='' read -r -u 213 _shellac_more
    _shellac_status=$? _shellac_code+=$_shellac_more
  done
  ((_shellac_status != 0)) || return 0
  # The helper has died. It sends a first byte before a call changes anything or takes any input.
  _shellac_generation=$((_shellac_generation + 1)) _shellac_slot=''
  # shellcheck disable=SC2016
  if [[ $_shellac_code ]]; then _shellac_code=_shellac_lost; else _shellac_code='_shellac_call "$@"'; fi
}

# Takes a long reply from its file, and leaves none of it on the disk.
_shellac_fetch() {
  IFS='' read -r _shellac_code <"$_shellac_slot.reply"
  : >|"$_shellac_slot.reply"
}

_shellac_lost() {
  printf 'shellac: the resident helper died during a call, which may or may not have taken effect\n' >&2
  return 125
}

# Answers a call from a process of its own, which prints for itself and sends its line of bash on descriptor 214.
_shellac_process() {
  # Emptied, since allexport has made the operands in that of _shellac_call part of the environment.
  local _shellac_text='' _shellac_code
  if [[ ! -e /dev/fd/0 ]]; then
    # With stdin closed, the pipe for that line would take its place.
    _shellac_process "$@" </dev/null
    return "$?"
  fi
  { _shellac_code=$(_shellac_exec answer "$@" 214>&1 1>&215 215>&-); } 215>&1 || return "$?"
  eval "$_shellac_code"
}

# Runs a command that always needs a process and asks nothing of this shell. It is a plain job, which Ctrl-Z can stop.
_shellac_spawn() {
  if [[ -e /dev/fd/0 ]]; then (_shellac_exec plain "$@"); else (_shellac_exec plain "$@") </dev/null; fi
}

# The words go through a pipe, which has no limit on their size and keeps a password out of `ps`.
_shellac_exec() {
  exec "$_shellac_node" -- "$_shellac_dist/call.cjs" "$1" 213< <(printf '%s\0' "${@:2}")
}
