// Each script only passes the command line to `shellac completion --words SHELL`, so none goes out of date.

const bash = `_shellac_complete() {
  local word
  COMPREPLY=()
  while IFS=$'\\t' read -r word _; do
    COMPREPLY+=("$word")
  done < <(shellac completion --words bash "\${COMP_WORDS[@]:1:COMP_CWORD}")
}
complete -o default -F _shellac_complete shellac
`;

const zsh = `#compdef shellac
_shellac() {
  local -a found
  found=(\${(f)"$(shellac completion --words zsh "\${(@)words[2,CURRENT]}")"})
  found=("\${(@)found//$'\\t'/:}")
  _describe shellac found || _files
}
if [[ $funcstack[1] == _shellac ]]; then _shellac "$@"; else compdef _shellac shellac; fi
`;

const fish = `function __shellac_complete
    set -l current (commandline --current-token --cut-at-cursor)
    shellac completion --words fish (commandline --current-process --tokenize --cut-at-cursor)[2..] "$current"
end
complete --command shellac --condition 'count (__shellac_complete) >/dev/null' --no-files --arguments '(__shellac_complete)'
`;

export const SCRIPTS = { bash, zsh, fish };
