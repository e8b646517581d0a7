# `shellac` as a function.

_shellac_fn_shellac() {
  case ${1-} in
    include | requires | wants) "$@" ;;
    stack) shift && _shellac_stack "$@" ;;
    *) _shellac_execute "$@" ;;
  esac
}

# Runs the executable that the word would have run, or else this one. In a subshell it is watched over, as in _shellac_run.
_shellac_execute() {
  set -- "$(type -P shellac || printf %s "$_shellac_dist/../bin/shellac.js")" "$@"
  if ((BASH_SUBSHELL > 0)) && _shellac_has_jobs; then _shellac_apart _shellac_run_job shellac "$@"; else "$@"; fi
}
