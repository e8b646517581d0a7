# The checks that look through their operands. Only a message takes a call of the command.

_shellac_fn_assert_value_in_list() {
  { (($# > 1)) && _shellac_is_among "$@"; } || _shellac_assert_value_in_list "$@"
}
