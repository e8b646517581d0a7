# Settings that a script asks for by name.

function strict_euopipefail {
  set -o errexit -o errtrace -o nounset -o pipefail
}

function strict_nowhitesplitting {
  IFS=$'\n\t'
}

function strict_safe {
  IFS=''
  set -o noglob -o nounset -o noclobber
}
