# How a function reaches its command. src/bash/request.ts describes the words of a call.
#
# The answer is a line of bash that prints the output, does what the command asked of this shell, and returns its
# status. All data in it is quoted. Every variable here starts with _shellac_, so as to hide none of the caller's.

# Answers a call through the resident helper where that can be had, and otherwise from a process.
# Bash copies a function each time that it calls it, so what is seldom needed is in others.
_shellac_call() {
  [[ ! ${DEBUG-}${SHELLAC_DRY_RUN-}${DRY_RUN-} ]] || { local _shellac_switches; _shellac_read_switches; set -- "${_shellac_switches[@]}" "$@"; }
  local _shellac_slot=${_shellac_idle[${BASHPID-0}]-} _shellac_count=$# _shellac_text _shellac_code
  printf -v _shellac_text %s "$@"
  # Callers share one pipe, which keeps a request whole only if it is one short write. Others go in a file.
  if { [[ ${SHELLAC_RESIDENT-} != 0 && -p $_shellac_slot && -O $_shellac_home && ! -L $_shellac_home ]] || _shellac_claim; } &&
    # A trap that interrupts this call must find no idle slot, and take another.
    _shellac_idle[BASHPID]='' &&
    { [[ ${#_shellac_text}+$# -lt 900 && $_shellac_text != *[![:ascii:]]* && $_shellac_text != *$'\n'* ]] || _shellac_save "$@"; }; then
    # The slot is open before the request goes, since a pipe that nobody has open loses its answer. Opening for both
    # directions never blocks. It is not written `1<>`, which an exported function would turn into `<>`.
    # shellcheck disable=SC2016
    {
      printf '%s\0' "${_shellac_slot: -1} $BASHPID $_shellac_count" "${@:1:_shellac_count}" 214<>"$_shellac_home/requests" >&214 &&
        _shellac_listen
    } 213<>"$_shellac_slot" || _shellac_code='_shellac_process "$@"'
    [[ $_shellac_code != *'<' ]] || _shellac_fetch
    _shellac_idle[BASHPID]=$_shellac_slot
    # Through `builtin`, eval forgets that it is in a condition, and errexit would apply.
    eval "{ $_shellac_code; } && :"
  else
    _shellac_process "$@"
  fi
}

# Sets _shellac_switches to the variables that any command may heed: DEBUG=1 shows the stack of an error. The warning
# about DRY_RUN comes once for a script, so it is noted in the helper's folder, which the first word names.
_shellac_read_switches() {
  _shellac_adopt
  _shellac_switches=("_shellac_notes=${_shellac_prefix:+$_shellac_prefix.$_shellac_generation}" ${DRY_RUN:+"DRY_RUN=$DRY_RUN"})
  [[ ${DEBUG-} != 1 ]] || _shellac_switches+=(DEBUG=1)
  [[ ! ${SHELLAC_DRY_RUN-} ]] || _shellac_switches+=("SHELLAC_DRY_RUN=$SHELLAC_DRY_RUN")
  ! _shellac_may_be_dry || [[ ! ${SHELLAC_SCRATCH-}${_shellac_scratch[0]-} ]] ||
    _shellac_switches+=("SHELLAC_SCRATCH=$(_shellac_list_scratch)")
}

# Puts the words of a request in a file. A long one takes a subshell, since passing `ulimit -f` kills the writer.
_shellac_save() {
  _shellac_count=0
  if ((${#_shellac_text} < 900)); then printf '%s\0' "$@"; else (printf '%s\0' "$@"); fi 2>/dev/null >|"$_shellac_slot.request" && return 0
  _shellac_idle[BASHPID]=$_shellac_slot
  return 1
}

# Sets _shellac_code to the answer. Replacing the open slot by a reader leaves the helper as the only writer, so that
# its death is the end of the file. Any other kind of redirection would keep a copy, to put back later.
_shellac_listen() {
  local REPLY=''
  # This is _shellac_redirect, less the time that an eval takes.
  if declare -f +t exec; then \command exec 213<"$_shellac_slot"; else \exec 213<"$_shellac_slot"; fi || _shellac_slot=''
  if [[ $_shellac_slot ]] && read -r -u 213; then _shellac_code=$REPLY; else _shellac_receive "$?"; fi
}

# Completes the answer when the first read, whose status is $1, has not given all of it.
_shellac_receive() {
  local _shellac_status=$1
  _shellac_code=$REPLY
  [[ $_shellac_slot ]] || { _shellac_code=_shellac_lost; return 0; }
  # Past 128, it was a signal or TMOUT.
  while ((_shellac_status > 128)); do
    REPLY=''
    read -r -u 213
    _shellac_status=$? _shellac_code+=$REPLY
  done
  ((_shellac_status != 0)) || return 0
  # The helper has died. It sends a first byte before a call changes anything or takes any input.
  _shellac_generation=$((_shellac_generation + 1)) _shellac_slot=''
  # shellcheck disable=SC2016
  if [[ $_shellac_code ]]; then _shellac_code=_shellac_lost; else _shellac_code='_shellac_call "$@"'; fi
}

# Takes a long reply from its file, and leaves none of it on the disk.
_shellac_fetch() {
  local REPLY
  if read -r 2>/dev/null <"$_shellac_slot.reply"; then _shellac_code=$REPLY; else _shellac_code=_shellac_lost; fi
  : 2>/dev/null >|"$_shellac_slot.reply"
}

_shellac_lost() {
  printf 'shellac: the resident helper died during a call, which may or may not have taken effect\n' >&2
  return 125
}

# Answers a call from a process of its own, which prints for itself and sends its line of bash on descriptor 214.
_shellac_process() {
  # Emptied, since allexport has made the operands in that of _shellac_call part of the environment.
  local _shellac_text='' _shellac_code _shellac_from=${BASHPID-}
  if [[ ! -e /dev/fd/0 ]]; then
    # With stdin closed, the pipe for that line would take its place.
    _shellac_process "$@" </dev/null
    return "$?"
  fi
  { _shellac_code=$(_shellac_exec answer "$@" 214>&1 1>&215 215>&-); } 215>&1 || return "$?"
  eval "{ ${_shellac_code:-:}; } && :"
}

# Runs a command that always needs a process and asks nothing of this shell. It is a plain job, which Ctrl-Z can stop.
_shellac_spawn() {
  local _shellac_from=${BASHPID-}
  if [[ ${SHELLAC_DRY_RUN-}${DRY_RUN-} ]]; then
    local _shellac_switches _shellac_slot
    [[ ! ${DRY_RUN-} || -s $_shellac_prefix.$_shellac_generation/ready ]] || (_shellac_claim) || :
    _shellac_read_switches
    set -- "${_shellac_switches[@]}" "$@"
  fi
  if [[ -e /dev/fd/0 ]]; then (_shellac_exec plain "$@"); else (_shellac_exec plain "$@") </dev/null; fi
}

# Becomes Node, which is to end if the shell _shellac_from does. Node raises its limit on open files, so it is told what
# that was. The words go through a pipe, which has no limit on their size and keeps a password out of `ps`.
_shellac_exec() {
  local _shellac_mode=$1
  shift
  unset -f exec
  \exec 213< <(ulimit -Sn; printf '%s\0' '' "$@") || builtin exit
  _shellac_keep_options
  _shellac_replace "$_shellac_node" -- "$_shellac_dist/call.cjs" "$_shellac_mode" "${_shellac_from-}"
}
