import { type HttpCategory, type HttpStatus, httpCodeExplain, httpCodes } from '@shellac/net';
import { command } from '../../command/declaration.ts';
import { section } from './conventions.ts';

const CLASSES: readonly (readonly [HttpCategory, string])[] = [
  ['informational', 'info'],
  ['success', 'successful'],
  ['redirection', 'redirect'],
  ['client', 'client_errors'],
  ['server', 'server_errors'],
];

const FORMS = {
  full: ({ code, name, description }) => `${code} ${name}\n${description}`,
  short: ({ code, name }) => `${code} ${name}`,
  code: ({ code }) => String(code),
  name: ({ name }) => name,
  json: ({ code, name, description }) =>
    `{"code": ${code}, "name": ${JSON.stringify(name)}, "description": ${JSON.stringify(description)}}`,
} satisfies Record<string, (status: HttpStatus) => string>;

function lookUp(word: string): HttpStatus | HttpStatus[] {
  const [category] = CLASSES.find((names) => names.includes(word.toLowerCase())) ?? [];
  if (category) return httpCodes(category);
  const status = /^\d{3}$/.test(word) && httpCodeExplain(Number(word));
  if (status) return status;
  throw new RangeError(`not a known status code or class: ${JSON.stringify(word)}`);
}

export default section(['net/http_status_codes'], {
  net_http_code_explain: command({
    summary: 'Explain an HTTP status CODE, or every code of a CLASS',
    details: 'CLASS is info, success, redirect, client or server.',
    options: {
      form: [
        { '-s|--short': 'short', '--json': 'json', '--code': 'code', '--name': 'name' },
        'Print the code and the name, a JSON object, the code, or the name',
      ],
    },
    operands: 'CODE|CLASS',
    statuses: { missing: 1 },
    run: ({ code }) => lookUp(code),
    print(found, { form }) {
      const show = FORMS[form ?? 'full'];
      return Array.isArray(found) ? found.map((status) => `${show(status)}\n\n`) : `${show(found)}\n`;
    },
  }),
});
