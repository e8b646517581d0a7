# `cmd_timeout`. Like `cmd_with_lock` it reads its own operands, and so needs no Node. It leaves to the command of the
# same name whatever it does not understand, and that says what is wrong.

_shellac_fn_cmd_timeout() {
  _shellac_apart _shellac_timeout cmd_timeout "$@"
}

_shellac_fn_sys_timeout() {
  _shellac_apart _shellac_timeout sys_timeout "$@"
}

# _shellac_timeout NAME OPERAND...
_shellac_timeout() {
  local _shellac_signal=TERM _shellac_grace_ms=5000 _shellac_allowed_ms _shellac_setsid _shellac_stage _shellac_program
  { ! _shellac_may_be_dry && _shellac_has_jobs && _shellac_locate setsid && _shellac_read_timeout "$@"; } ||
    _shellac_defer "$@"
  [[ ! $_shellac_allowed_ms ]] || _shellac_setsid=$_shellac_program
  _shellac_job "$1" "$_shellac_stage"
  _shellac_end_job
}

_shellac_read_timeout() {
  local OPTIND=1 OPTARG _shellac_option _shellac_ms
  shift
  while getopts :s:k: _shellac_option; do
    case $_shellac_option in
      s) _shellac_read_signal "$OPTARG" ;;
      k) _shellac_read_duration "$OPTARG" && _shellac_grace_ms=$_shellac_ms ;;
      *) return 1 ;;
    esac || return 1
  done
  shift "$((OPTIND - 1))"
  (($# > 1)) && _shellac_read_duration "$1" || return 1
  ((_shellac_ms == 0)) && _shellac_allowed_ms='' || _shellac_allowed_ms=$_shellac_ms
  shift
  printf -v _shellac_stage ' %q' "$@"
}

# Sets _shellac_ms, rounding up.
_shellac_read_duration() {
  local _shellac_number=${1%[smhd]} _shellac_unit=1
  local _shellac_whole=${_shellac_number%%.*}
  local _shellac_nanos=${_shellac_number:${#_shellac_whole} + 1}
  [[ $_shellac_whole$_shellac_nanos && $_shellac_whole$_shellac_nanos != *[!0123456789]* ]] &&
    ((${#_shellac_whole} <= 10 && ${#_shellac_nanos} <= 9)) || return 1
  case $1 in
    *m) _shellac_unit=60 ;;
    *h) _shellac_unit=3600 ;;
    *d) _shellac_unit=86400 ;;
  esac
  _shellac_nanos+=000000000
  _shellac_ms=$((10#0$_shellac_whole * _shellac_unit * 1000 + (10#${_shellac_nanos:0:9} * _shellac_unit + 999999) / 1000000))
}

# Sets _shellac_signal to the name of one that is not for real time.
_shellac_read_signal() {
  [[ $1 != *[![:digit:]]* ]] || set -- "$(kill -l -- "$1" 2>/dev/null)"
  [[ $1 == [1-9] || $1 == [12][0-9] || $1 == 3[01] ]] && _shellac_signal=$(kill -l "$1")
}

# Sets _shellac_slice to how long the watcher may wait, or if the time is up, stops the job.
_shellac_keep_time() {
  _shellac_read_clock
  : "${_shellac_deadline:=$((_shellac_now + _shellac_allowed_ms + 10))}"
  if ((_shellac_now >= _shellac_deadline)); then
    _shellac_allowed_ms='' _shellac_verdict=124 _shellac_slice=0.1
    _shellac_stop_session
  elif ((_shellac_deadline - _shellac_now < 100)); then
    printf -v _shellac_slice 0.%03d "$((_shellac_deadline - _shellac_now))"
  fi
}

# Sets _shellac_now in milliseconds, from a clock that is never set and that ticks every ten.
_shellac_read_clock() {
  local REPLY
  read -r </proc/uptime
  REPLY=${REPLY%% *}
  _shellac_now=$((10#${REPLY/./}0))
}

# Sends the signal, and KILL to whatever is left when the grace is over.
_shellac_stop_session() {
  _shellac_signal_all "$_shellac_signal"
  # A process that has been stopped acts on nothing else.
  [[ $_shellac_signal == STOP ]] || _shellac_signal_all CONT
  _shellac_deadline=$((_shellac_now + _shellac_grace_ms))
  while ((_shellac_now < _shellac_deadline)); do
    _shellac_tool sleep 0.02
    _shellac_has_survivors "${_shellac_pids[0]}" || return 0
    _shellac_read_clock
  done
  _shellac_signal_all KILL
}

# A signal also reaches the dead that nobody has collected, as in a container with no init.
_shellac_has_survivors() {
  local _shellac_each
  ! _shellac_stat "/proc/$1" || return 0
  kill -0 -- "-$1" 2>/dev/null || return 1
  set +f
  for _shellac_each in /proc/[0-9]*; do
    _shellac_stat "$_shellac_each" && ((_shellac_fields[5] == $1)) && return 0
  done
  return 1
}
