# The tests of values for which a shortcut needs a loop.

# _shellac_is_among WORD CANDIDATE...
_shellac_is_among() {
  local _shellac_word=$1 _shellac_each
  shift
  # Unlike [[ ]], `test` does not heed nocasematch.
  for _shellac_each; do builtin test "$_shellac_each" != "$_shellac_word" || return 0; done
  return 1
}

_shellac_has_one() {
  local _shellac_marks=''
  while (($#)); do _shellac_marks+=${1:+x} && shift; done
  [[ $_shellac_marks == x ]]
}
