# `anim_start` and `anim_stop`. _shellac_animation holds the process ids of the job and of the shell that started it.

_shellac_fn_anim_start() {
  local _shellac_ms _shellac_from=${BASHPID-$$}
  (($# > 1)) || _shellac_misuse 'anim_start: missing argument; usage: anim_start SECONDS FRAME...' || return "$?"
  _shellac_read_duration "$1" ||
    _shellac_misuse "anim_start: SECONDS must be a number, 0 or more, got \"${1//[[:cntrl:]]/?}\"" || return "$?"
  shift
  _shellac_end_animation
  _shellac_once_on_exit _shellac_abandon_animation
  printf '\033[?25l'
  { _shellac_settle _shellac_animate "$@" </dev/null & } 2>/dev/null
  BLA_loading_animation_pid=$! _shellac_animation=("$!" "$_shellac_from")
  # Bash then reports nothing of its death, and a bare `wait` does not wait for it.
  builtin disown "$!" 2>/dev/null || :
}

_shellac_fn_anim_stop() {
  _shellac_end_animation
  printf '\n\033[?25h' 2>/dev/null || :
}

# _shellac_animate FRAME...
# A shell that is killed, or has replaced its EXIT trap, tells nobody. So this looks for it ten times a second.
_shellac_animate() {
  local _shellac_frame _shellac_left _shellac_slice _shellac_fields _shellac_waiter='_shellac_tool sleep'
  # Reading a pipe to which nothing is written takes no further process, which would be left when this one is killed.
  ! _shellac_has_jobs || { \exec <> <(:) && _shellac_waiter='builtin read -t'; }
  while :; do
    for _shellac_frame; do
      printf '\r%s' "$_shellac_frame" || return
      for ((_shellac_left = _shellac_ms ? _shellac_ms : 1; _shellac_left > 0; _shellac_left -= 100)); do
        printf -v _shellac_slice 0.%03d "$((_shellac_left < 100 ? _shellac_left : 100))"
        eval "$_shellac_waiter $_shellac_slice"
        _shellac_is_wanted && kill -0 "$$" || return
      done
    done
  done
}

# It takes KILL, since a job that has only just been forked would run the script's EXIT trap on any other signal.
_shellac_end_animation() {
  local _shellac_parent _shellac_image _shellac_tries _shellac_pid=${_shellac_animation[0]-}
  _shellac_animation[0]=''
  # If the job has ended by now, its id may be a stranger's.
  [[ $_shellac_pid ]] && _shellac_lineage "$_shellac_pid" && [[ $_shellac_parent == "${_shellac_animation[1]}" ]] || return 0
  for ((_shellac_tries = 0; _shellac_tries < 200; _shellac_tries++)); do
    kill -KILL "$_shellac_pid" 2>/dev/null || return 0
    _shellac_tool sleep 0.01
  done
}

_shellac_abandon_animation() {
  [[ ! ${_shellac_animation[0]} || ! -t 1 ]] || printf '\033[?25h'
  _shellac_end_animation
}
