import { bash, scratch } from '@shellac/testing';
import { expect, test } from 'vitest';

const TEXT = 'alpha, one\nbeta two three\n';
const FORMS = {
  marked: `\ufeff${TEXT}`,
  wide: Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  cr: TEXT.replaceAll('\n', '\r'),
};

function printed(commands, file) {
  const code = `eval "$(shellac init bash)"; ${commands.map((command) => `${command} <${file}`).join('\n')}`;
  return bash(code, { cwd: scratch({ ...FORMS, plain: TEXT }), encoding: 'latin1' });
}

test.each(Object.keys(FORMS))('commands that interpret lines read the %s form as any other', (form) => {
  const commands = [
    ...['text_wrap 9', 'text_center -w 20', 'text_width', 'text_wordwrap 2', 'text_bold'],
    ...[
      'str_ucfirst',
      'str_reverse',
      'str_len',
      'str_get_line 2',
      'str_n2c',
      'str_prepend_lines x',
      'str_starts_with alpha',
    ],
    ...["line_grep '^beta'", "line_reject '^alpha'", 'line_count', 'line_join', 'line_longest', 'line_map cat'],
  ].map((command) => `{ ${command}; echo $?; }`);
  expect(printed(commands, form)).toEqual(printed(commands, 'plain'));
});

test.each(Object.entries(FORMS))('commands that pass bytes on leave the %s form as it is', (form, content) => {
  const commands = ['line_head 9', 'line_tail 9', 'line_range 1 2', 'fs_sponge', 'text_strip_ansi'];
  const stdout = Buffer.from(content).toString('latin1').repeat(commands.length);
  expect(printed(commands, form)).toEqual({ status: 0, stdout, stderr: '' });
});
