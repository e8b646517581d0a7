# The questions to which one run of git gives a plain answer. The calling shell runs it, so it has the caller's
# variables and holds up no other job. Whatever else git says is for the command to make sense of.

# _shellac_ask_git COMMAND PREFIX PATTERN ARGUMENT...
# Prints git's one line less PREFIX, if the rest matches, and fails if git plainly has no answer. Otherwise calls COMMAND.
_shellac_ask_git() {
  local _shellac_command=$1 _shellac_start=$2 _shellac_pattern=$3 _shellac_answer
  shift 3
  _shellac_answer=$(export LC_ALL=C LANGUAGE='' 2>/dev/null || :; exec git "$@" 2>&1 </dev/null)
  # shellcheck disable=SC2254
  case $?:$_shellac_answer in
    1: | '128:fatal: not a git repository'*) return 1 ;;
    *$'\n'*) "$_shellac_command" ;;
    0:"$_shellac_start"$_shellac_pattern) printf '%s\n' "${_shellac_answer#"$_shellac_start"}" ;;
    *) "$_shellac_command" ;;
  esac
}

_shellac_fn_git_current_branch() {
  (($# == 0)) || { _shellac_git_current_branch "$@"; return "$?"; }
  _shellac_ask_git _shellac_git_current_branch refs/heads/ '?*' symbolic-ref --quiet HEAD
}

_shellac_fn_git_root() {
  (($# == 0)) || { _shellac_git_root "$@"; return "$?"; }
  _shellac_ask_git _shellac_git_root '' '/*' rev-parse --show-toplevel
}

_shellac_fn_git_short_sha() {
  (($# == 0)) || { _shellac_git_short_sha "$@"; return "$?"; }
  _shellac_ask_git _shellac_git_short_sha '' '???????*' rev-parse --short --verify --quiet HEAD
}

_shellac_fn_git_is_repo() {
  (($# == 0)) || { _shellac_git_is_repo "$@"; return "$?"; }
  _shellac_ask_git _shellac_git_is_repo '' '*' rev-parse --git-dir >/dev/null
}
