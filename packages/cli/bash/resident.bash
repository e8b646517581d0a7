# Finding the resident helper, and starting it.
#
# A script's first need may come in a subshell, which can tell its parent nothing. So the name of the helper's folder
# is settled now, and whoever needs the helper first creates it. A helper that dies is replaced by one of the next
# generation, in a folder of its own; after the last, every call gets a process.

_shellac_generations=8

if [[ ${_shellac_script-} != "$$" ]]; then
  _shellac_script=$$ _shellac_owner=${BASHPID-} _shellac_idle=() _shellac_home='' _shellac_seen=''
  if ((BASH_VERSINFO[0] >= 4)) && IFS='' read -r _shellac_prefix 2>/dev/null </proc/sys/kernel/random/uuid; then
    _shellac_prefix=${TMPDIR:-/tmp}/shellac.${_shellac_prefix:24} _shellac_generation=0
    [[ $_shellac_prefix == /* ]] || _shellac_prefix=$PWD/$_shellac_prefix
  else
    _shellac_generation=$_shellac_generations
  fi
fi

# Sets _shellac_slot to a pipe on which only this process gets replies. It is ours until this process ends.
_shellac_claim() {
  local _shellac_token
  [[ ${SHELLAC_RESIDENT-} != 0 ]] || return 1
  for (( ; _shellac_generation < _shellac_generations; _shellac_generation++)); do
    _shellac_home=$_shellac_prefix.$_shellac_generation
    if [[ ! -e $_shellac_home/ready ]]; then
      # A folder that somebody has removed is not made again: another process may remember a slot in it.
      [[ $_shellac_seen != "$_shellac_home" ]] || continue
      _shellac_start || break
    fi
    # Replies are code, so they must come from a folder that is ours.
    [[ -O $_shellac_home && ! -L $_shellac_home ]] || break
    _shellac_seen=$_shellac_home

    # shellcheck disable=SC2094
    if { exec 213<"$_shellac_home/free" && IFS='' read -r -N 1 -t 0.5 -u 213 _shellac_token; } 213<>"$_shellac_home/free"; then
      _shellac_slot=$_shellac_home/$_shellac_token
      return 0
    elif (($? > 128)); then
      # Every slot is taken, or the helper is busy. An empty request has it look for slots to take back.
      printf '\0' 1<>"$_shellac_home/requests"
      return 1
    fi
  done
  _shellac_generation=$_shellac_generations
  return 1
}

# The substitution ends when the supervisor closes its output, and leaves no job behind for `wait` or `$!`.
_shellac_start() {
  # As in _shellac_process.
  local _shellac_code=''
  : "$(exec "$BASH" --norc -p -- "$_shellac_dist/supervisor.bash" \
    "$_shellac_owner" "$_shellac_home" "$_shellac_node" "$_shellac_dist/resident.cjs" 2>/dev/null </dev/null)"
  [[ -e $_shellac_home/ready ]]
}

# Sleeps without a fork, by reading a pipe to which nothing is written.
_shellac_pause() {
  read -r -t "$1" _ <>"$_shellac_home/pause" || :
}

# Moves past the bytes that the helper has read from a file on stdin.
_shellac_skip() {
  local LC_ALL=C
  read -r -N "$1" _ || :
}
