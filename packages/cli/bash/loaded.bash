# The variables by which scripts of the bash original know that it has been loaded, and when.
# shellcheck disable=SC2034
SHELLAC_LOADED=1 SHELLAC_INIT_TIME=${SECONDS-0} SH_STACK=('+0000: => START')
