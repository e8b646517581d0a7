import { bash, installed, run, scratch, terminal } from '@shellac/testing';
import { expect, test } from 'vitest';

function completeInBash(...args) {
  const code =
    'eval "$(shellac completion bash)"; COMP_WORDS=(shellac "$@") COMP_CWORD=$#; _shellac_complete; echo "${COMPREPLY[@]}"';
  return bash(code, { args }).stdout.trim();
}

test.each([
  [['path_stri'], 'path_strip_extension path_strip_trailing_slash'],
  [['--j'], '--json'],
  [['--json', 'path_canonical', '-'], '-m --allow-missing'],
  [['realpath_'], 'realpath_portable_follow'],
  [['help', 'realpath_f'], 'realpath_follow'],
  [['functions', 'pa'], 'path'],
  [['completion', ''], 'bash zsh fish'],
  [['path_stem', ''], ''],
])('%j completes to %j', (words, expected) => {
  expect(completeInBash(...words)).toBe(expected);
});

test.runIf(installed('fish'))('fish offers names with their summaries, and otherwise files', () => {
  const cwd = scratch({ 'notes.txt': '' });
  const complete = (line) =>
    run(['fish', '--no-config', '-c', `shellac completion fish | source; complete -C '${line}'`], {
      cwd,
      env: { HOME: scratch() },
    }).stdout;
  expect(complete('shellac path_ste')).toBe('path_stem\tPrint the last component of PATH, less its extension\n');
  expect(complete('shellac path_stem no')).toBe('notes.txt\n');
});

test.runIf(installed('zsh'))('zsh completes a name, an option and a file at the Tab key', async () => {
  const home = scratch({
    '.zshrc': 'autoload -U compinit; compinit -u; eval "$(shellac completion zsh)"; PS1="ready> "',
    'notes.tar.gz': '',
  });
  const zsh = terminal('zsh --no-globalrcs -i', { cwd: home, env: { HOME: home } });
  await zsh.waitFor('ready> ');
  zsh.type('shellac path_strip_e\t--a\tno\t; exit\r');
  expect((await zsh.done).stdout).toContain('notes\r\n');
});
