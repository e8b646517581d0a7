#!/bin/sh
# Prints what `shellac init bash` prints, without starting Node. bin/shellac.js loads this in a subshell, with `dist` set
# to this folder and `node` to the Node that it would run. In any doubt this fails, and src/commands/shellac/init.ts answers.
# shellcheck disable=SC2016,SC2154

[ -z "${SHELLAC_DRY_RUN-}" ] || exit

# A version manager's shim is slow, and chooses anew in each folder. It is a script, a link to a program of another
# name, or in a folder of shims.
case $node in /*) ;; *) exit 1 ;; esac
[ ! -L "$node" ] || node=$(command -p readlink -f -- "$node") || exit
cd -P "${node%/*}/" || exit
node=$PWD/${node##*/}
case $node in */shims/*) exit 1 ;; */node) ;; *) exit 1 ;; esac
[ -x "$node" ] && read -r start <"$node" || exit
case $start in ?ELF*) ;; *) exit 1 ;; esac

cd -P "$dist" || exit
case $node$PWD in *\'* | *[![:print:]]*) exit 1 ;; esac

printf '%s\n' \
  "case \${BASH_VERSINFO-} in '') echo 'shellac: the functions need bash; in this shell, run each as a command: shellac NAME ARGUMENT...' >&2; false ;;" \
  "*) _shellac_node='$node' _shellac_dist='$PWD'" \
  '. "$_shellac_dist/init.bash" ;; esac'
