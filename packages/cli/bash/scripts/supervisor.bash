#!/bin/bash
# supervisor.bash OWNER FOLDER NODE
#
# Creates FOLDER, starts the helper in it, and removes both when the shell with the process id OWNER has ended, however
# it ends. The helper cannot do that itself: it blocks on its requests, and may be killed.

owner=$1 folder=$2 node=$3 dist=${0%/*}
# shellcheck source=../processes.bash
source "$dist/processes.bash"

# The owner has ended too if it has replaced itself, even by the same script: the new one starts a helper of its own.
owner_lives() {
  [[ exe -ef /proc/self/exe ]] && _shellac_lineage self/cwd && [[ $_shellac_image == "${image:=$_shellac_image}" ]]
}

is_whole() {
  [[ $folder/requests -ef /dev/fd/3 && -p $folder/free && -e $folder/ready ]]
}

# Another process of the script may have come first, and then its helper will serve.
create_folder() {
  local tries
  for ((tries = 0; tries < 500; tries++)); do
    [[ -e $folder ]] || ! command -p mkdir -m 700 -- "$folder" || return 0
    [[ -O $folder && ! -L $folder && ! -s $folder/ready ]] || break
    pause 0.02 4<>/dev/fd/1
  done
  return 1
}

pause() {
  read -r -t "$1" -u 4 _
}

# Calls that were already on their way are answered, and their answers collected, before the folder goes.
stop_helper() {
  local tries reply
  printf 'quit\0' >&3
  for ((tries = 0; tries < 40; tries++)); do
    pause 0.05
    kill -0 "$1" && continue
    for reply in "$folder"/*.reply; do [[ ! -s $reply ]] || continue 2; done
    return
  done
  kill -0 "$1" && kill -KILL "$1"
}

supervise() {
  local pid id=$BASHPID
  create_folder && exec 6<"$folder" || return
  # If it has been removed, what has its name now is another's.
  trap '[[ ! $folder -ef /dev/fd/6 ]] || command -p rm -rf -- "$folder"' EXIT

  # Extra certificates would double Node's start.
  unset NODE_EXTRA_CA_CERTS
  # A high descriptor makes room for the slots now. Once a process has threads, Linux takes 12 ms to do that.
  "$node" -- "$dist/resident.cjs" "$folder" "$id." >/dev/null 6<&- 127</dev/null &
  pid=$!
  # The pipes are made while Node starts.
  command -p mkfifo -m 600 -- "$folder"/{requests,pause,free,"$id".{{a..z},{A..Z},{0..9}}} || { kill "$pid"; return; }
  exec 3<>"$folder/requests" 4<>"$folder/pause" 5<>"$folder/free"
  echo "$id." >"$folder/ready"
  exec >/dev/null

  trap 'stop_helper "$pid"; exit' HUP INT TERM
  while owner_lives && is_whole; do
    pause 0.2
    # Callers take the end of `free` for the helper's death, so it is kept open for one that is still starting.
    kill -0 "$pid" || exec 5<&-
  done
  stop_helper "$pid"
}

_shellac_close_inherited
# From in there, no later process can be taken for the owner because it has the same id.
if cd "/proc/$owner" && owner_lives; then
  # In a process group of its own, it outlives a signal that is sent to the script's.
  set -m
  supervise &
fi
