# Locks. One belongs to the open file, so it stays with this shell when the `flock` that took it has gone.

# _shellac_lock NAME FLOCK FILE MILLISECONDS
# Sets _shellac_fd to the descriptor that holds it.
_shellac_lock() {
  _shellac_find_fd
  # shellcheck disable=SC2016
  _shellac_redirect "$_shellac_fd"'<"$2"' "$3" || return 1
  "$2" -n "$_shellac_fd" || _shellac_wait_for_lock "$?" "$2" "$4" && return 0
  (($? != 1)) || printf '%s: Cannot take "%s": it is already locked\n' "$1" "${3//[[:cntrl:]]/?}" >&2
  _shellac_redirect "$_shellac_fd<&-"
  return 1
}

# _shellac_wait_for_lock STATUS FLOCK MILLISECONDS
_shellac_wait_for_lock() {
  local _shellac_complaint _shellac_seconds _shellac_left
  (($1 == 1 && $3 > 0)) || return "$1"
  printf -v _shellac_seconds %d.%03d "$(($3 / 1000))" "$(($3 % 1000))"
  _shellac_complaint=$("$2" -w "$_shellac_seconds" "$_shellac_fd" 2>&1) && return 0
  [[ $_shellac_complaint ]] || return 1
  # BusyBox's has no -w.
  for ((_shellac_left = $3; _shellac_left > 0; _shellac_left -= 100)); do
    _shellac_tool sleep 0.1
    "$2" -n "$_shellac_fd" && return 0
  done
  return 1
}

_shellac_fn_cmd_with_lock() {
  _shellac_apart _shellac_with_lock "$@"
}

# COMMAND has the descriptor too, so the lock lasts as long as it runs, whatever becomes of this process.
_shellac_with_lock() {
  local _shellac_ms=0 _shellac_file _shellac_stage _shellac_program _shellac_fd
  { ! _shellac_may_be_dry && _shellac_has_jobs && _shellac_locate flock && _shellac_read_with_lock "$@"; } ||
    _shellac_defer cmd_with_lock "$@"
  _shellac_lock cmd_with_lock "$_shellac_program" "$_shellac_file" "$_shellac_ms" || return 1
  _shellac_job cmd_with_lock "$_shellac_stage"
  set -- "$?"
  # What COMMAND has left running still has the descriptor. With no status to keep, letting go needs no fork.
  (($1 != 0)) || exec "$_shellac_program" -u "$_shellac_fd"
  "$_shellac_program" -u "$_shellac_fd"
  _shellac_return "$1"
  _shellac_end_job
}

_shellac_read_with_lock() {
  local OPTIND=1 OPTARG _shellac_option
  while getopts :w: _shellac_option; do
    [[ $_shellac_option == w ]] && _shellac_read_duration "$OPTARG" || return 1
  done
  shift "$((OPTIND - 1))"
  # Bash would take these names for servers, and wait for a pipe to be written.
  [[ $# -gt 1 && $1 != /dev/tcp/* && $1 != /dev/udp/* && ! -p $1 ]] || return 1
  [[ -e $1 ]] || : 2>/dev/null >>"$1"
  [[ -r $1 && ! -S $1 ]] || return 1
  _shellac_file=$1
  shift
  printf -v _shellac_stage ' %q' "$@"
}
