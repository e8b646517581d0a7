/** A `$ ` starts a command, a `> ` continues it, and the other lines are what the commands print. */
const TYPED = /^\$ .*\n(?:> .*\n)*/gm;

/** The bash that a `console` block types, with stderr joined to stdout as on a terminal, and what it shows. */
export function readSession(code: string): { commands: string; output: string } {
  const commands = (code.match(TYPED) ?? []).map((command) => command.replace(/^[$>] /gm, ''));
  return { commands: `exec 2>&1\n${commands.join('')}`, output: code.replace(TYPED, '') };
}

/** The same for blocks in a row. A block that is marked with a file's name is saved, and one of `sh` shows nothing. */
export function readSessions(blocks: readonly { language: string; marks: string[]; code: string }[]) {
  const sessions = blocks.map(({ language, marks, code }) => {
    const file = marks.find((mark) => mark.includes('.'));
    if (file) return { commands: `cat >${file} <<'END OF FILE'\n${code}END OF FILE\n`, output: '' };
    if (language === 'console') return readSession(code);
    return {
      commands: `{\n${code.replace(/\n(?=.)/g, ' &&\n')}} >~/said 2>&1 || cat ~/said - <<<failed\n`,
      output: '',
    };
  });
  const joined = (part: 'commands' | 'output') => sessions.map((session) => session[part]).join('');
  return { commands: joined('commands'), output: joined('output') };
}
