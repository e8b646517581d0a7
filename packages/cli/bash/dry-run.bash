# The dry run, for the functions that run a COMMAND without a word to Node. src/commands/script/dry-run.ts decides.

# A value that is neither on nor off is for the command to refuse.
_shellac_may_be_dry() {
  case ${SHELLAC_DRY_RUN:-0} in
    0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) return 1 ;;
  esac
}

# _shellac_defer NAME OPERAND...
# Becomes the command of that name.
_shellac_defer() {
  _shellac_exec plain ${PATH+"PATH=$PATH"} ${SHELLAC_DRY_RUN:+"SHELLAC_DRY_RUN=$SHELLAC_DRY_RUN"} "$@"
}

# Notes a temporary file or folder as the script's own, which a dry run really changes. In one, programs are told too.
_shellac_add_scratch() {
  _shellac_scratch+=("$1")
  ! _shellac_may_be_dry || export "SHELLAC_SCRATCH=${SHELLAC_SCRATCH-}"$'\n'"$1"
}

_shellac_list_scratch() {
  printf '%s\n' "${SHELLAC_SCRATCH-}" ${_shellac_scratch[@]+"${_shellac_scratch[@]}"}
}
