#!/usr/bin/env /bin/sh
':' //; case ${ZSH_VERSION+source}:${BASH_SOURCE:-$0} in ":$0") case ${0##*/} in shellac | shellac.js) ;; *) grep -qs _shellac_launcher -- "$0" ;; esac ;; *) false ;; esac || { eval "$("${BASH_SOURCE:-shellac}" init bash)"; return; }
':' //; case /${0##*/}/${1-}/ in */cmd_run/* | */cmd_retry* | */cmd_pipeline/* | */cmd_background/* | */cmd_with_lock/* | *timeout/* | */cmd_exec/* | *repeat/* | */timealert/* | *watch/* | *open/* | */net_open_link/* | */cron_run/* | */script_edit/* | */line_map/* | */json_from_env/*) eval "$(_shellac_launcher=$$ node -- "$0" "${1-}")" ;; esac
':' //; exec node -- "$0" "$@"
// To Node the lines above are strings and comments. To a shell, the first is all that `source shellac` runs, the second
// is for the commands that src/launcher.ts describes, and the third starts Node, which without the `--` would take an
// operand such as `--env-file` for its own.
// The shell is reached through `env` since publint takes nothing else for the start of an executable.
// This file and the bundle are CommonJS because Node's ES module loader would add a third to the start-up time.
require(process.env._shellac_launcher ? '../dist/launcher.cjs' : '../dist/main.cjs');
