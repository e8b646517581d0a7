# Finding the resident helper, and starting it.
#
# A script's first need may come in a subshell, which can tell its parent nothing. So the name of the helper's folder
# is settled now, and whoever needs the helper first creates it. A helper that dies is replaced by one of the next
# generation, in a folder of its own; after the last, every call gets a process.

_shellac_generations=8

# _shellac_begin OWNER PREFIX
_shellac_begin() {
  _shellac_script=$$ _shellac_owner=$1 _shellac_prefix=$2 _shellac_idle=() _shellac_home='' _shellac_generation=0
  # Bash 3.2 has no BASHPID.
  [[ $1 && $2 ]] || _shellac_generation=$_shellac_generations
}

# Begins anew in a bash that has the functions only because they were exported. It may differ from its parent in its
# user or its mounts, so it must not share that one's helper.
_shellac_adopt() {
  [[ $_shellac_script == "$$" ]] || _shellac_begin "${BASHPID+$$}" "${_shellac_prefix:+$_shellac_prefix-$$}"
}

if [[ ${_shellac_script-} != "$$" || ! ${_shellac_calls[0]+set} ]]; then
  _shellac_calls[0]='' _shellac_prefix=''
  if _shellac_read 2>/dev/null </proc/sys/kernel/random/uuid; then
    _shellac_prefix=${TMPDIR:-/tmp}/shellac.${_shellac_line:24}
    [[ $_shellac_prefix == /* ]] || _shellac_prefix=$PWD/$_shellac_prefix
  fi
  _shellac_begin "${BASHPID-}" "$_shellac_prefix"
fi

# Sets _shellac_slot to a pipe on which only this process gets replies. It is ours until this process ends, or yields it.
_shellac_claim() {
  local _shellac_line
  [[ ${SHELLAC_RESIDENT-} != 0 ]] || return 1
  _shellac_adopt
  for (( ; _shellac_generation < _shellac_generations; _shellac_generation++)); do
    _shellac_home=$_shellac_prefix.$_shellac_generation
    [[ -s $_shellac_home/ready ]] || _shellac_start || break
    # Replies are code, so they must come from a folder that is ours.
    [[ -O $_shellac_home && ! -L $_shellac_home ]] || break
    # A cleaner may have been at work. The slots' names start with the text of `ready`, which differs if the folder has
    # been made again, so no process can take one of the new for one that it remembers.
    [[ -p $_shellac_home/requests && -p $_shellac_home/free ]] || continue
    _shellac_read 2>/dev/null <"$_shellac_home/ready" || continue
    _shellac_slot=$_shellac_home/$_shellac_line
    { _shellac_take_slot; } 213<>"$_shellac_home/free" || return 1
    [[ ! -p $_shellac_slot ]] || return 0
  done
  _shellac_generation=$_shellac_generations
  return 1
}

# Adds the letter of a free slot to _shellac_slot, or nothing if the helper is dead. Fails if it stays busy for long.
_shellac_take_slot() {
  local REPLY='' _shellac_tries
  # shellcheck disable=SC2016
  _shellac_redirect '213<"$_shellac_home/free"' || return 1
  for ((_shellac_tries = 0; _shellac_tries < 20; _shellac_tries++)); do
    read -r -N 1 -t 0.5 -u 213
    [[ $? -gt 128 && ! $REPLY ]] || { _shellac_slot+=$REPLY; return 0; }
    # An empty request has it look for slots to take back.
    _shellac_tell ''
  done
  return 1
}

# The helper asks for this when slots run short.
_shellac_yield() {
  _shellac_idle[BASHPID]=''
  _shellac_tell "${_shellac_slot: -1} $BASHPID"
}

_shellac_tell() {
  printf '%s\0' "$1" 2>/dev/null 214<>"$_shellac_home/requests" >&214
}

# The substitution ends when the supervisor closes its output, and leaves no job behind for `wait` or `$!`.
_shellac_start() {
  # As in _shellac_process.
  local _shellac_text='' _shellac_code=''
  : "$(exec "$BASH" --norc -p -- "$_shellac_dist/supervisor.bash" \
    "$_shellac_owner" "$_shellac_home" "$_shellac_node" 2>/dev/null </dev/null)"
  [[ -s $_shellac_home/ready ]]
}

# Sleeps without a fork, by reading a pipe to which nothing is written.
_shellac_pause() {
  local REPLY
  read -r -t "$1" 2>/dev/null <>"$_shellac_home/pause" || :
}

# Moves past the bytes that the helper has read from a file on stdin.
_shellac_skip() {
  local REPLY
  if local LC_ALL=C 2>/dev/null; then read -r -N "$1" || :; else _shellac_tool dd bs="$1" count=1 &>/dev/null; fi
}
