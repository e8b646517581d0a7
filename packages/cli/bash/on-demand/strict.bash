# Settings that a script asks for by name.

_shellac_fn_strict_euopipefail() {
  set -o errexit -o errtrace -o nounset -o pipefail
}

_shellac_fn_strict_nowhitesplitting() {
  IFS=$'\n\t'
}

_shellac_fn_strict_safe() {
  IFS=''
  set -o noglob -o nounset -o noclobber
}
