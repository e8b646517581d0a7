# The checks that look through their operands. Only a message takes a call of the command.

# _shellac_is_among WORD CANDIDATE...
_shellac_is_among() {
  local _shellac_word=$1 _shellac_each
  shift
  # Unlike [[ ]], `test` does not heed nocasematch.
  for _shellac_each; do builtin test "$_shellac_each" != "$_shellac_word" || return 0; done
  return 1
}

_shellac_fn_assert_value_in_list() {
  { (($# > 1)) && _shellac_is_among "$@"; } || _shellac_assert_value_in_list "$@"
}
