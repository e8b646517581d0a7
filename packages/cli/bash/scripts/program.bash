#!/bin/bash
# program.bash NODE NAME OPERAND...
#
# Is the command NAME, one that wraps a COMMAND, when that is run as a program. src/launcher.ts says why bash has to be.

# Privileged mode has kept the caller's functions and options from taking effect here.
set +p
_shellac_node=$1 _shellac_dist=${0%/*} _shellac_name=$2
shift 2
# shellcheck disable=SC1091
source "$_shellac_dist/init.bash"
# A helper would take longer to start than the one or two calls that it would serve.
_shellac_is_program=1 _shellac_generation=$_shellac_generations

if _shellac_has_jobs && { declare -F "_shellac_fn_$_shellac_name" || declare -F "_shellac_host_$_shellac_name"; } >/dev/null; then
  SHLVL=$((SHLVL - 1))
  "$_shellac_name" "$@"
else
  _shellac_exec plain "$_shellac_name" "$@"
fi
