# Calling a FUNCTION of the caller's for each element. See invoke.bash for why these leave their status in a variable.
# shellcheck disable=SC2015

_shellac_host_array_map() {
  local _shellac_flags _shellac_size _shellac_list _shellac_at _shellac_way
  _shellac_named 2 2 "$@" && _shellac_callable "$2" && _shellac_take "$1" || { _shellac_outcome=$?; return 0; }
  for ((_shellac_at = 0; _shellac_at < _shellac_size; _shellac_at++)); do
    "$_shellac_way" "$2" "${_shellac_list[_shellac_at]}"
  done
}

_shellac_host_hash_each() {
  local _shellac_flags _shellac_size _shellac_list _shellac_keys _shellac_at _shellac_way
  _shellac_associative 2 "$@" && _shellac_callable "$2" && _shellac_take "$1" && _shellac_take_keys "$1" ||
    { _shellac_outcome=$?; return 0; }
  for ((_shellac_at = 0; _shellac_at < _shellac_size; _shellac_at++)); do
    "$_shellac_way" "$2" "${_shellac_keys[_shellac_at]}" "${_shellac_list[_shellac_at]}"
  done
}

# The result so far is $2. An assignment would fail with the call, and allexport would pass it to programs.
_shellac_host_array_reduce() {
  local _shellac_flags _shellac_size _shellac_list _shellac_at=$(($# < 3)) _shellac_way
  _shellac_indexed 2 3 "$@" && _shellac_callable "$2" && _shellac_take "$1" || { _shellac_outcome=$?; return 0; }
  set -- "$2" "${3-${_shellac_list[0]-}}"
  for (( ; _shellac_at < _shellac_size; _shellac_at++)); do
    set -- "$1" "$("$_shellac_way" "$1" "$2" "${_shellac_list[_shellac_at]}")"
  done
  printf '%s\n' "$2" || _shellac_outcome=$?
}

# Sets _shellac_way to the function that calls FUNCTION. In a dry run, only a function is sure to run.
_shellac_callable() {
  local _shellac_command
  _shellac_way=_shellac_aloud
  [[ $1 ]] || _shellac_object 1 'missing argument FUNCTION' || return 1
  ! declare -F -- "$1" &>/dev/null || return 0
  ! _shellac_may_be_dry || _shellac_way=_shellac_host_cmd_run
  _shellac_find_command
  _shellac_check_command "$_shellac_command" "$1" command -v
}
