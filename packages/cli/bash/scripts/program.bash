#!/bin/bash
# program.bash NODE NAME [VARIABLE=VALUE]... -- OPERAND...
#
# Is the command NAME, one that wraps a COMMAND, when that is run as a program. src/launcher.ts says why bash has to be.
# The variables are those of the caller that bash has changed as it started.

# Privileged mode has kept the caller's functions and options from taking effect here.
set +p
_shellac_node=$1 _shellac_dist=${0%/*} _shellac_name=$2
shift 2
while [[ $1 != -- ]]; do _shellac_given+=("$1") && shift; done
shift
# shellcheck disable=SC1091
source "$_shellac_dist/init.bash"
# A helper would take longer to start than the one or two calls that it would serve.
_shellac_is_program=1 _shellac_generation=$_shellac_generations
_shellac_fill_streams

# Under a low limit on open files our descriptors cannot be had. The timeouts need none.
if [[ $_shellac_name != *_timeout ]] && ! : 2>/dev/null 240</dev/null; then
  _shellac_replace "$_shellac_node" -- "$_shellac_dist/main.cjs" "$_shellac_name" "$@"
elif _shellac_has_jobs && { declare -F "_shellac_fn_$_shellac_name" || declare -F "_shellac_host_$_shellac_name"; } >/dev/null; then
  SHLVL=$((SHLVL - 1))
  "$_shellac_name" "$@"
else
  _shellac_exec plain "$_shellac_name" "$@"
fi
