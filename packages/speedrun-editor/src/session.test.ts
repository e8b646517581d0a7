import { readFileSync } from 'node:fs';
import { scratch } from '@shellac/testing';
import { expect, test } from 'vitest';
import { EDITORS, session } from './editors.fixture.ts';

// The steps of the session in Rawiri Blundell's linux_speedrun, in which the tools are used to write one another. The
// scripts that it edits here are our own, and have the same shape, line for line.

const lines = (...each) => each.map((line) => `${line}\n`).join('');
const numbered = (all, from = 1) => lines(...all.map((line, at) => `${String(from + at).padStart(4, '0')}: ${line}`));

const READ = 'while IFS= read -r line; do';
const CLED = ['#!/bin/sh', 'echo "Type away" >&2', 'cat >"$1"'];
const LS = ['#!/bin/sh', "printf '%s\\n' ./*"];
const HEAD = [
  '#!/bin/sh',
  'left=$1',
  READ,
  '[ $((left -= 1)) -ge 0 ] || break',
  'printf "%s\\n" "$line"',
  'done <"$2"',
];
const BEHEAD = HEAD.with(3, '[ $((left -= 1)) -lt 0 ] || continue');
const CHLN = [
  '#!/bin/sh',
  'n=$1',
  'file=$2',
  'shift 2',
  '',
  'sh head $((n - 1)) "$file"',
  'printf "%s\\n" "$*"',
  'sh behead "$n" "$file"',
];
const INSLN = CHLN.with(7, 'sh behead $((n - 1)) "$file"');
const GREP = [
  '#!/bin/sh',
  'text=$1',
  'count=1',
  '',
  READ,
  '  case $line in',
  '    *"$text"*) echo "$count $line" ;;',
  '  esac',
  '  count=$((count + 1))',
  'done <"$2"',
];

test.each(EDITORS)('the speedrun can be played with %s', (editor) => {
  const license = Array.from({ length: 24 }, (_, at) => `Clause ${at + 1}`);
  const cwd = scratch({
    '.git/': '',
    LICENSE: lines(...license),
    letters: lines(...'ABCD'),
    testabet: lines(...'ABCDEFG'),
  });
  const run = session(editor, cwd);
  const step = (code, stdout = '', typed = []) =>
    expect(run(code, lines(...typed)), code).toMatchObject({ status: 0, stdout });
  const holds = (name, all) => expect(readFileSync(`${cwd}/${name}`, 'utf8')).toBe(lines(...all));

  step('cled cled', '', CLED);
  step('cled ls', '', LS);
  step('ls', lines('./.', './..', './.git', './LICENSE', './cled', './letters', './ls', './testabet'));
  step('addln ls "#this is a testline"');
  holds('ls', [...LS, '#this is a testline']);

  step('cled head', '', HEAD);
  step('head 2 head', lines(...HEAD.slice(0, 2)));
  step('nl cled', numbered(CLED));
  step('nl LICENSE | head 8', numbered(license.slice(0, 8)));
  step('cled behead', '', BEHEAD);
  step('head 10 LICENSE | nl | behead 9', '0010: Clause 10\n');

  step('cled chln', '', CHLN);
  expect(run('cled chln')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('File exists, use the *ln tools'),
  });
  step('chln --stdout 2 letters newcontent | nl', numbered(['A', 'newcontent', 'C', 'D']));

  step('cp chln tmp.rmln && nl tmp.rmln', numbered(CHLN));
  step("chln --stdout 7 tmp.rmln ''", lines(...CHLN.with(6, '')));
  step("chln --stdout 7 tmp.rmln '' >rmln && sh rmln 2 letters", lines(...'ACD'));
  step('rmln --stdout 2 LICENSE | head 5', lines(...license.toSpliced(1, 1).slice(0, 5)));

  step('cp chln tmp.insln');
  step(`chln --stdout 6 tmp.insln 'sh head "$n" "$file"' >insln`);
  holds('insln', CHLN.with(5, 'sh head "$n" "$file"'));
  step(
    `chln --stdout 8 chln '${INSLN[7]}' >insln && sh insln 3 letters newcontent`,
    lines('A', 'B', 'newcontent', 'C', 'D'),
  );
  step(`addln aliases 'alias insln="sh $PWD/insln"' && cat aliases`, 'alias insln="sh $PWD/insln"\n');
  step('lncount head', '6\n');

  step('cled grep', '', GREP.toSpliced(8, 1).with(6, '    *"$text"*) echo "$count line" ;;'));
  step(`chln 7 grep '${GREP[6]}' && insln 9 grep '${GREP[8]}'`);
  holds('grep', GREP);
  step('grep line grep', numbered(GREP.slice(4, 7), 5));

  step('cp LICENSE least && addln least && chln 25 least "  case \\"\\${_ans}\\" in"');
  step('least least 2>/dev/null', numbered([...license, '  case "${_ans}" in']), ['', '']);
  step('least least 2>/dev/null', numbered(license.slice(0, 10)), ['q']);

  step(`insln --stdout 4 insln 'draft=.tmp.$file' >.tmp.insln && cp .tmp.insln insln`);
  step("insln --stdout 7 insln '{' >.tmp.insln && cp .tmp.insln insln");
  step(`addln insln '} >"$draft"' && addln insln 'cp "$draft" "$file"'`);
  holds('insln', [
    ...INSLN.toSpliced(3, 0, 'draft=.tmp.$file').toSpliced(6, 0, '{'),
    '} >"$draft"',
    'cp "$draft" "$file"',
  ]);
  step('cp testabet other && insln 5 testabet pants && sh insln 5 other pants');
  for (const name of ['testabet', 'other']) holds(name, [...'ABCD', 'pants', ...'EFG']);
});
