import { certSplit, toDer, toPem } from '@shellac/crypto';
import { replaceExtension } from '@shellac/path';
import { action, type Command, command } from '../../command/declaration.ts';
import { section } from './conventions.ts';
import { interpret, position, readCerts, renamed, writePublic, writeUnasked } from './files.ts';

function converter(
  summary: string,
  convert: (cert: Uint8Array) => string | Uint8Array,
  outOf: (file: string) => string,
  outIs: string,
): Command {
  return action({
    summary,
    details: `FILE may be PEM or DER. By default OUT is FILE ${outIs}.`,
    operands: 'FILE [OUT]',
    async run({ file, out }, context) {
      const converted = await interpret(file, context, convert);
      if (out) writePublic(out, converted, [file], context);
      else writeUnasked(outOf(file), converted, context);
    },
  });
}

const AS_PEM = 'Write the certificates of FILE as PEM';

export default section(['crypto/ssl_convert', 'crypto/ssl_cert_join', 'crypto/ssl_cert_split'], {
  ssl_der_to_pem: converter(AS_PEM, toPem, (file) => renamed(file, '.der', '.pem'), 'less a final .der, plus .pem'),
  ssl_pem_to_der: converter(
    'Write the first certificate of FILE as DER',
    toDer,
    (file) => renamed(file, '.pem', '.der'),
    'less a final .pem, plus .der',
  ),
  ssl_crt_to_pem: converter(AS_PEM, toPem, (file) => replaceExtension(file, '.pem'), 'with the extension .pem'),
  ssl_pem_to_crt: {
    ...converter(AS_PEM, toPem, (file) => replaceExtension(file, '.crt'), 'with the extension .crt'),
    legacy: '`ssl_crt_to_pem`',
    aliases: ['ssl_cer_to_crt'],
  },
  ssl_cert_join: command({
    summary: 'Print all the certificates of the files as one PEM bundle',
    options: { out: ['-o OUT', 'Write them to this file, which may be one of the inputs'] },
    operands: 'FILE...',
    parsing: { strict: true },
    statuses: { missing: 1 },
    changes: true,
    async run({ file: files, out }, context) {
      const bundle = await readCerts(files, context);
      if (out) writePublic(out, bundle, files, context);
      return bundle;
    },
    print: (bundle, { out }) => (out ? '' : bundle),
  }),
  ssl_cert_split: command({
    summary: 'Write each certificate of BUNDLE to a file of its own',
    details: 'They are DIR/PREFIX01.pem and so on; the defaults are cert and the current folder.',
    operands: 'BUNDLE [PREFIX [DIR]]',
    changes: true,
    // Each file is synced, and a system's bundle has well over a hundred.
    standalone: true,
    async run({ bundle, prefix, dir }, context) {
      return certSplit(await readCerts(bundle, context)).map((cert, at) => {
        const out = `${dir || '.'}/${prefix || 'cert'}${position(at)}.pem`;
        writeUnasked(out, cert, context);
        return out;
      });
    },
    print: (files) => `${files.length} certificates extracted\n`,
  }),
});
