#!/usr/bin/env /bin/sh
':' //; case ${ZSH_VERSION+source}:${BASH_SOURCE:-$0} in ":$0") case ${0##*/} in shellac | shellac.js) ;; *) grep -qs _shellac_launcher -- "$0" ;; esac ;; *) false ;; esac || { eval "$("${BASH_SOURCE:-shellac}" init bash)"; return; }
':' //; case $#/${0##*/}/${1-}/${2-} in 2/shellac/init/bash | 2/shellac.js/init/bash) (bin=$(command -p readlink -f -- "$0") && for dist in .. ../node_modules/@shellac/cli ../../../@shellac/cli; do dist=${bin%/*}/$dist/dist; [ ! -r "$dist/init.sh" ] || break; done && node=$(command -v node) && . "$dist/init.sh") 2>/dev/null && exit ;; esac
':' //; case /${0##*/}/${1-}/ in */cmd_run/* | */cmd_retry* | */cmd_pipeline/* | */cmd_background/* | */cmd_with_lock/* | *timeout/* | */cmd_exec/* | *repeat/* | */timealert/* | *watch/* | *open/* | */net_open_link/* | */cron_run/* | */script_edit/* | */line_map/* | */json_from_env/*) eval "$(_shellac_launcher=$$ node -- "$0" "${1-}")" ;; esac
':' //; exec node -- "$0" "$@"
// To Node the lines above are strings and comments. To a shell, the first is all that `source shellac` runs. The second
// tries bash/scripts/init.sh, which it also looks for where `@shellac/all` has this package. The third is for the
// commands that src/launcher.ts describes, and the fourth starts Node, which without the `--` would take an operand
// such as `--env-file` for its own.
// The shell is reached through `env` since publint takes nothing else for the start of an executable.
// This file and the bundle are CommonJS because Node's ES module loader would add a third to the start-up time.
require(process.env._shellac_launcher ? '../dist/launcher.cjs' : '../dist/main.cjs');
