import { resolve } from 'node:path';
import { asText, type Document, Refusal } from '../document.ts';
import { nameOf } from '../key.ts';
import { headingStart, insertLines, nextLine, removeLines, splice } from '../lines.ts';
import { placeOf, type Source } from '../source.ts';
import type { Value } from '../value.ts';
import { argumentsOf, idOf, type Line, linesOf } from './lines.ts';

/** The keywords of which every line counts, and not only the first. */
const CUMULATIVE =
  /^(?:acceptenv|(?:allow|deny)(?:groups|users)|(?:certificate|identity)file|(?:dynamic|local|remote)forward|host(?:certificate|key)|include|listenaddress|sendenv|subsystem)$/;

/** The keywords that take one path, in which a blank does not start another value. */
const ONE_PATH =
  /^(?:authorizedprincipalsfile|banner|(?:certificate|identity|moduli|pid)file|chrootdirectory|controlpath|host(?:certificate|key|keyagent)|identityagent|revoked(?:host)?keys|trustedusercakeys|xauthlocation)$/;

const CLIENT = /(?:^|\/)(?:ssh_config(?:\.d\/[^/]+)?|\.ssh\/config)$/;

/** What applies to every connection, by OpenSSH's rules. A keyword may be in any case. */
export function parseKeyword(source: Source): Document {
  const { text } = source;
  const lines = linesOf(source);
  const isClient = CLIENT.test(resolve(source.path));
  const isHeader = ({ id }: Line) => id === 'match' || id === 'host';
  const settings = new Map<string, Line[]>();
  for (const line of lines.filter((each) => each.scope !== 'block' && !isHeader(each))) {
    if (!settings.get(line.id)?.push(line)) settings.set(line.id, [line]);
  }
  const linesFor = (keyword: unknown) => settings.get(idOf(String(keyword))) ?? [];
  const checkOwn = (those: readonly Line[]) => {
    const other = those.find((line) => line.source !== source);
    if (other)
      throw new Refusal(`it is set in ${placeOf(other.source, other.start)}, which is included; edit that file`);
  };

  return {
    root: new Map(
      Array.from(settings.values(), (same) => [
        (same[0] as Line).keyword,
        oneOrAll(counting(same, isClient).map(read)),
      ]),
    ),
    locate(key) {
      const name = nameOf(key);
      return name === undefined ? [] : [linesFor(name)[0]?.keyword ?? name];
    },
    stored(value, [keyword]) {
      if (!Array.isArray(value) || value.length === 0) return asText(value);
      if (value.length === 1 || addsUp(idOf(String(keyword)), isClient)) return oneOrAll(value.map(asText));
      throw new Refusal('only the first line of this keyword counts, so it must have one value');
    },
    set([name], value) {
      const keyword = String(name);
      if (!/^\w[\w.-]*$/.test(keyword) || /^(match|host)$/i.test(keyword)) {
        throw new Refusal('a keyword must be one word, and not start a block as Match and Host do');
      }
      const values = [value].flat().map((each) => written(keyword, asText(each)));
      const old = counting(linesFor(keyword), isClient);
      checkOwn(old);
      const last = old.at(-1);
      if (!last) {
        const header = lines.find((line) => line.source === source && isHeader(line));
        const at = header ? headingStart(text, header.start) : text.length;
        return insertLines(text, at, values.map((each) => `${keyword} ${each}`).join('\n'));
      }
      const further = values.slice(old.length).map((each) => text.slice(last.start, last.span[0]) + each);
      const longer = further.length > 0 ? insertLines(text, nextLine(text, last.start), further.join('\n')) : text;
      return old.reduceRight((rest, { span }, at) => {
        const next = values[at];
        return next === undefined ? removeLines(rest, [span]) : splice(rest, span, next);
      }, longer);
    },
    remove([keyword]) {
      const doomed = linesFor(keyword);
      checkOwn(doomed);
      return removeLines(
        text,
        doomed.map(({ span }) => span),
      );
    },
  };
}

/** The lines of one keyword that have an effect. For sshd those under `Match all` override the global ones. */
function counting(same: readonly Line[], isClient: boolean): readonly Line[] {
  const overriding = isClient ? [] : same.filter(({ scope }) => scope === 'all');
  const lines = overriding.length > 0 ? overriding : same;
  return addsUp(lines[0]?.id ?? '', isClient) ? lines : lines.slice(0, 1);
}

/** A server listens on every port that is named, and a client calls the first. */
function addsUp(id: string, isClient: boolean): boolean {
  return id === 'port' ? !isClient : CUMULATIVE.test(id);
}

function oneOrAll(values: string[]): Value {
  return values.length === 1 ? (values[0] as string) : values;
}

/** Quotes stay where they tell one of several values from the next. */
function read({ source, id, span }: Line): string {
  const value = source.text.slice(...span);
  const [word = '', ...others] = argumentsOf(value);
  const isOneWord = others.length === 0 && (ONE_PATH.test(id) || /^(["'])[^\s"'\\#]+\1$/.test(value));
  return isOneWord ? word : value;
}

function written(keyword: string, value: string): string {
  if (value === '' || /[\r\n]/.test(value)) throw new Refusal('a value must be one line, and not empty');
  const needsQuotes = ONE_PATH.test(idOf(keyword)) && /^[#=]|[\s"'\\]/.test(value);
  return needsQuotes ? `"${value.replace(/["\\]/g, '\\$&')}"` : value;
}
