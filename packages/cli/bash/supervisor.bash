#!/bin/bash
# supervisor.bash OWNER FOLDER NODE HELPER
#
# Creates FOLDER, starts the helper in it, and removes both when the shell with the process id OWNER has ended, however
# it ends. The helper cannot do that itself: it blocks on its requests, and may be killed.

owner=$1 folder=$2 node=$3 helper=$4

# The link leads nowhere once the owner is dead, and elsewhere once it has replaced itself with another program.
owner_lives() {
  [[ exe -ef /proc/self/exe ]]
}

create_folder() {
  local tries
  command -p mkdir -m 700 -- "$folder" && return 0
  # Another process of the script came first. Its helper will serve.
  for ((tries = 0; tries < 100; tries++)); do
    [[ -O $folder && ! -e $folder/ready ]] || break
    command -p sleep 0.01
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
  local pid
  create_folder || return
  trap 'command -p rm -rf -- "$folder"' EXIT
  command -p mkfifo -m 600 -- "$folder"/{requests,pause,free} || return
  exec 3<>"$folder/requests" 4<>"$folder/pause" 5<>"$folder/free"

  # The helper alone keeps `free` open, from before it has started. Extra certificates would double that start.
  unset NODE_EXTRA_CA_CERTS
  # A high descriptor makes room for the slots now. Once a process has threads, Linux takes 12 ms to do that.
  "$node" -- "$helper" "$folder" >/dev/null 4<&- 127</dev/null &
  pid=$!
  exec 5<&-
  # The slots are made while Node starts.
  command -p mkfifo -m 600 -- "$folder"/{{a..z},{A..Z},{0..9}} || { kill "$pid"; return; }
  : >"$folder/ready"
  exec >/dev/null

  trap 'stop_helper "$pid"; exit' HUP INT TERM
  while owner_lives; do pause 0.2; done
  stop_helper "$pid"
}

# Whatever the script has open, such as a pipe or a lock, must close when the script closes it.
for fd in /proc/self/fd/*; do
  fd=${fd##*/}
  ((fd <= 2 || fd == 255)) || exec {fd}>&-
done

if cd "/proc/$owner" && owner_lives; then
  # In a process group of its own, it outlives a signal that is sent to the script's.
  set -m
  supervise &
fi
