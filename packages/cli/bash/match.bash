# _shellac_rematch TEXT REGEX [GROUP...]
_shellac_rematch() {
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
    BASH_REMATCH=("${@:3}")
  else
    # Until 5.1 the variable is read-only, so bash has to match again.
    [[ $1 =~ $2 ]] || :
  fi
}
