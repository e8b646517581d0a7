# The tests of values that need a loop over their operands, which a shortcut has no room for.

# _shellac_is_among WORD CANDIDATE...
_shellac_is_among() {
  local _shellac_word=$1 _shellac_each
  shift
  # Unlike [[ ]], `test` does not heed nocasematch.
  for _shellac_each; do builtin test "$_shellac_each" != "$_shellac_word" || return 0; done
  return 1
}

# Only the message of a failure takes a call of the command.
_shellac_fn_assert_value_in_list() {
  { (($# > 1)) && _shellac_is_among "$@"; } || _shellac_assert_value_in_list "$@"
}

# Whether exactly one operand is not empty.
_shellac_has_one() {
  local _shellac_marks=''
  while (($#)); do _shellac_marks+=${1:+x} && shift; done
  [[ $_shellac_marks == x ]]
}
