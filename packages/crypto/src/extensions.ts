import { elementAt, elementsIn, oidOf } from './der.ts';

const BASIC_CONSTRAINTS = '2.5.29.19';
const KEY_USAGE = '2.5.29.15';
const BOOLEAN = 0x01;
const KEY_CERT_SIGN = 0x04;

/** The content of each value with an OID, in the content of a sequence of extensions. */
export function extensionsNamed(oid: string, extensions: Buffer | undefined): Buffer[] {
  return (
    (extensions ? elementsIn(extensions) : [])
      .filter(({ content }) => oidOf(elementAt(content, 0)) === oid)
      // The value comes last, after a flag that may be absent.
      .flatMap(({ content }) => elementsIn(content).slice(-1))
      .map(({ content }) => elementAt(content, 0).content)
  );
}

/** Whether they say `CA:TRUE`, and any key usage allows signing certificates. Node's answer varies with its build. */
export function marksCa(extensions: Buffer | undefined): boolean {
  const [flag] = extensionsNamed(BASIC_CONSTRAINTS, extensions).flatMap(elementsIn);
  // The first byte of a bit string counts its unused bits.
  const maySign = extensionsNamed(KEY_USAGE, extensions).every(([, bits = 0]) => bits & KEY_CERT_SIGN);
  return flag?.tag === BOOLEAN && Boolean(flag.content[0]) && maySign;
}
