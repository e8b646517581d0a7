# The parts of the text module that only bash can do.

# `text_spinner &` is a subshell, and killing that does not reach Node, which must see for itself that it has gone. It
# may have gone before Node has started, so Node is told whose child it is meant to be.
_shellac_fn_text_spinner() {
  local _shellac_parent=${BASHPID-} _shellac_top=$$
  _shellac_text_spinner "$@"
}

_shellac_fn_text_on_resize() {
  if (($# == 0)); then
    trap - WINCH
    return 0
  fi
  local _shellac_words
  printf -v _shellac_words ' %q' "$@"
  # shellcheck disable=SC2064
  trap "_shellac_text_on_resize$_shellac_words" WINCH
}
