import { resolve } from 'node:path';
import { resolved } from '@shellac/fs/internal';
import type { Document } from './document.ts';
import { parseEnv } from './env/env.ts';
import { parseIniFile } from './ini/ini.ts';
import { iniDialectOf } from './ini/outline.ts';
import { parseJson } from './json/json.ts';
import { parseKeyword } from './keyword/keyword.ts';
import type { Source } from './source.ts';
import { parseToml } from './toml/toml.ts';
import { parseYaml } from './yaml/yaml.ts';

/** The syntax of a file. `json` allows comments, `env` is `NAME=value`, and `keyword` is that of `sshd_config`. */
export type Format = 'json' | 'yaml' | 'toml' | 'ini' | 'env' | 'keyword';

const PARSERS: Readonly<Record<Format, (source: Source) => Document>> = {
  json: parseJson,
  yaml: parseYaml,
  toml: parseToml,
  ini: parseIniFile,
  env: parseEnv,
  keyword: parseKeyword,
};

/** The paths of each format's files. An extension comes first, so that `.env.json` is JSON. */
const NAMES: readonly (readonly [Format, RegExp])[] = [
  ['json', /\.jsonc?$|\/(composer|flake|pipfile)\.lock$/i],
  ['yaml', /\.ya?ml$|\/(\.kube\/config|\.clang-format)$/i],
  ['toml', /\.toml$|\/(pipfile|(cargo|poetry|uv)\.lock)$/i],
  ['ini', /\.(ini|cnf)$|\/(\.editorconfig|\.npmrc|\.pypirc|\.aws\/(config|credentials))$/i],
  ['env', /\.env$|\/(\.env\.[^/]+|etc\/(default|sysconfig)\/.+|etc\/environment|(os|lsb)-release)$/i],
  ['keyword', /\/(sshd?_config(\.d\/[^/]+)?|\.ssh\/config)$/i],
];

/** The format that was given, or else the one that the name of the file tells, or that of what it links to. */
export function formatOf(file: string, given: string | undefined): Format {
  const formats = Object.keys(PARSERS).join(', ');
  if (given !== undefined) {
    if (Object.hasOwn(PARSERS, given)) return given as Format;
    throw new RangeError(`Cannot use a format: it must be one of ${formats}, got ${JSON.stringify(given)}`);
  }
  const format = formatNamed(resolve(file)) ?? formatNamed(resolved(file));
  if (format) return format;
  throw new RangeError(`Cannot tell the format of ${JSON.stringify(file)} from its name: give one of ${formats}`);
}

export function parse(source: Source, format: Format): Document {
  try {
    return PARSERS[format](source);
  } catch (cause) {
    // Nesting is checked first, so the stack ran out within one value.
    if (!(cause instanceof RangeError && cause.message.includes('call stack'))) throw cause;
    throw new RangeError(`Cannot read ${JSON.stringify(source.path)}: one of its values is too long to parse`, {
      cause,
    });
  }
}

function formatNamed(path: string): Format | undefined {
  const name = path.replace(/\.(bak|dist|example|orig|sample)$/i, '');
  const named = NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  return named ?? (iniDialectOf(name, []) === 'plain' ? undefined : 'ini');
}
