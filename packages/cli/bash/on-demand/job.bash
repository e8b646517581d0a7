# Running programs under watch, with no Node between them and the script. Node would keep descriptors from them, raise
# their limit on open files, and let signals through that the script ignores.
#
# It takes two processes. A runner has the programs in its foreground, and reports their ids and their statuses on a
# pipe; a watcher reads that, and is free to handle signals and time. One process could do both with `wait`, but bash
# loses the status of a child that ends just as a signal interrupts that.

# It takes variables that the script may have made read-only.
_shellac_has_jobs() {
  local REPLY OPTIND OPTARG 2>/dev/null && ((_shellac_version >= 402)) && _shellac_has_proc
}

# _shellac_apart FUNCTION ARGUMENT...
# Runs it in a process that is free to set traps and options. A program is that already.
_shellac_apart() {
  local _shellac_from=''
  [[ ${_shellac_is_program-} ]] || _shellac_from=${BASHPID-}
  if [[ ${_shellac_is_program-} ]]; then _shellac_settle "$@"; else (_shellac_settle "$@"); fi && :
}

_shellac_settle() {
  unset -f exec
  _shellac_keep_options
  set +aeu +o posix
  shopt -u nocasematch
  trap - ERR DEBUG RETURN
  _shellac_fill_streams
  "$@"
}

# _shellac_locate NAME
# Sets _shellac_program to a tool of ours, from PATH or else from where the system keeps it.
_shellac_locate() {
  local _shellac_rest=${PATH-}:/usr/bin:/bin:
  while [[ $_shellac_rest ]]; do
    _shellac_program=${_shellac_rest%%:*}/$1 _shellac_rest=${_shellac_rest#*:}
    [[ $_shellac_program == "/$1" || ! -f $_shellac_program || ! -x $_shellac_program ]] || return 0
  done
  return 1
}

# _shellac_job NAME STAGE...
# Is the watcher of a pipeline, in a process that is apart, and has its status as under pipefail. A STAGE is a program
# and its arguments, quoted. Signals are passed on, and if the shell _shellac_from ends, the programs get TERM.
#
# With _shellac_setsid set, each has a session of its own, and timeout.bash stops them after _shellac_allowed_ms.
# It sets _shellac_statuses, and _shellac_received to the last signal that came.
_shellac_job() {
  local _shellac_name=$1 _shellac_heeded=() _shellac_pids=() _shellac_has_terminal _shellac_fields=() _shellac_each
  local _shellac_in _shellac_out _shellac_report _shellac_slice=0.1 _shellac_deadline='' _shellac_now _shellac_verdict=''
  shift
  _shellac_received='' _shellac_statuses=()
  _shellac_is_wanted || return 143
  _shellac_heed_signals
  \exec {_shellac_in}<&0 {_shellac_out}>&1
  \exec {_shellac_report}< <(_shellac_runner "$@")
  \exec {_shellac_in}<&- {_shellac_out}>&-

  while _shellac_hear; do
    [[ ! ${_shellac_allowed_ms-} || ! ${_shellac_pids[0]} || ${_shellac_statuses[0]} ]] || _shellac_keep_time
  done
  \exec {_shellac_report}<&-
  for _shellac_each in "${_shellac_heeded[@]}"; do trap - "$_shellac_each"; done
  wait "$!" 2>/dev/null
  # The runner has been killed. If the programs have started they may be running still, and their lock must stay.
  [[ ${_shellac_statuses[0]} ]] || { kill -s "${_shellac_received:-KILL}" "$BASHPID"; builtin exit 131; }

  [[ ! $_shellac_verdict ]] || return "$_shellac_verdict"
  for _shellac_each in "${_shellac_statuses[@]}"; do ((_shellac_each == 0)) || _shellac_verdict=$_shellac_each; done
  return "${_shellac_verdict:-0}"
}

# Returns $?, that of a job. A shell stops its script on Ctrl-C only if the process that it waits for dies of it.
_shellac_end_job() {
  set -- "$?"
  [[ $_shellac_received != INT || $1 != 130 ]] || kill -INT "$BASHPID"
  return "$1"
}

# A shell that is killed tells nobody, so the watcher has to keep looking.
_shellac_is_wanted() {
  [[ ! $_shellac_from ]] || ! _shellac_stat /proc/self || [[ ${_shellac_fields[4]} == "$_shellac_from" ]]
}

# Waits a moment for a report, which is a line of bash, and fails when there can be no more. A read that runs out of
# time may lose a byte, so it takes only the first of two blanks.
_shellac_hear() {
  local REPLY
  if read -r -N 1 -t "$_shellac_slice" -u "$_shellac_report"; then
    read -r -u "$_shellac_report" && eval "$REPLY"
  else
    (($? > 128)) || return 1
    _shellac_is_wanted || { _shellac_from='' _shellac_received=TERM; _shellac_signal_all TERM; }
    return 0
  fi
}

# Notes a program that has started, and gives it a signal that came too early.
_shellac_started() {
  _shellac_pids+=("$1")
  [[ ! $_shellac_received ]] || _shellac_signal_one "$_shellac_received" "$1"
  return 0
}

# Traps the signals that are not ignored: a trap would undo that for the programs.
_shellac_heed_signals() {
  local _shellac_ignored=0
  [[ ${_shellac_fields-} ]] || _shellac_stat /proc/self
  _shellac_has_terminal=$((_shellac_fields[7] != 0))
  # A program's bash ignores QUIT for itself, but cannot trap what was ignored when it started.
  [[ ${_shellac_is_program-} ]] || _shellac_ignored=${_shellac_fields[33]}
  for _shellac_each in HUP:1 INT:2 QUIT:3 TERM:15; do
    ((_shellac_ignored >> (${_shellac_each#*:} - 1) & 1)) && continue
    _shellac_heeded+=("${_shellac_each%:*}")
    # shellcheck disable=SC2064
    trap "_shellac_pass_on ${_shellac_each%:*}" "${_shellac_each%:*}"
  done
}

_shellac_pass_on() {
  _shellac_received=$1
  # The terminal sends these to all of our group, and many a program takes a second one for an order to give up.
  [[ ! ${_shellac_setsid-} && $_shellac_has_terminal == 1 && ($1 == INT || $1 == QUIT) ]] || _shellac_signal_all "$1"
}

_shellac_signal_all() {
  local _shellac_pid
  for _shellac_pid in "${_shellac_pids[@]}"; do _shellac_signal_one "$1" "$_shellac_pid"; done
}

# A session has no group until setsid has run.
_shellac_signal_one() {
  { [[ ${_shellac_setsid-} ]] && kill -s "$1" -- "-$2"; } || kill -s "$1" "$2"
} 2>/dev/null

# Its stderr is hidden, since bash would report a death by a signal under a line of ours.
_shellac_runner() {
  local _shellac_err _shellac_code
  ((${#_shellac_heeded[@]} == 0)) || trap : "${_shellac_heeded[@]}"
  \exec {_shellac_report}>&1 {_shellac_err}>&2 <&"$_shellac_in" >&"$_shellac_out" 2>/dev/null {_shellac_in}<&- {_shellac_out}>&-
  printf -v _shellac_code '| (_shellac_become %s)' "$@"
  eval "${_shellac_code#|}"'; builtin set -- "${PIPESTATUS[@]}"'
  printf -v _shellac_code ' %s' "$@"
  echo "  _shellac_statuses=($_shellac_code)" >&"$_shellac_report"
}

_shellac_become() {
  echo "  _shellac_started $BASHPID" >&"$_shellac_report"
  \exec 2>&"$_shellac_err" {_shellac_err}>&- {_shellac_report}>&-
  _shellac_check_command "$_shellac_name" "$1" type -P || builtin exit "$?"
  [[ ! ${_shellac_setsid-} ]] || set -- "$_shellac_setsid" -- "$@"
  export PATH
  [[ ! ${_shellac_closings[0]-} ]] || _shellac_redirect "${_shellac_closings[0]}"
  _shellac_replace "$@"
}
