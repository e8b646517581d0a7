import { STATUS_CODES } from 'node:http';
import { expect, test } from 'vitest';
import { httpCodeExplain, httpCodes } from '../index.ts';

test("the standard names are Node's, but where the registry has moved on", () => {
  const { 509: _vendors, ...known } = STATUS_CODES;
  const standard = httpCodes().filter((status) => status.standard);
  expect(Object.fromEntries(standard.map(({ code, name }) => [code, name]))).toEqual({
    ...known,
    104: 'Upload Resumption Supported',
    306: 'Unused',
    413: 'Content Too Large',
    418: "I'm a teapot",
    422: 'Unprocessable Content',
  });
});

test('each code comes once, in order, with a line that names its vendor if it has one', () => {
  const codes = httpCodes().map(({ code }) => code);
  expect(codes).toEqual([...new Set(codes)].sort());
  for (const { description, standard } of httpCodes())
    expect(description).toMatch(standard ? /^[^:\n]+\.$/ : /^[\w ]+: .+\.$/);
});

test('the classes hold all codes but 999', () => {
  const classes = ['informational', 'success', 'redirection', 'client', 'server'];
  expect([...classes.flatMap((name) => httpCodes(name)), httpCodeExplain(999)]).toEqual(httpCodes());
  expect(() => httpCodes('info')).toThrow('got "info"');
});
