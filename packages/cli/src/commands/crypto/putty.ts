import { createPrivateKey } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { requires, runProgram } from '@shellac/core';
import { keyStripPassphrase } from '@shellac/crypto';
import { writeFile } from '@shellac/fs';
import { changeFiles, REAL } from '@shellac/fs/internal';
import { isFile, replaceExtension } from '@shellac/path';
import { tempDir } from '@shellac/script';
import { action, type Command } from '../../command/declaration.ts';
import { Failure } from '../../command/failure.ts';
import { openFile } from '../../shapes/files.ts';
import { section } from './conventions.ts';
import { PRIVATE } from './files.ts';
import { tidily } from './openssl.ts';

/** puttygen does not read PKCS#8, which is what OpenSSL and `ssl_genkey_rsa` write. */
function inOlderForm(pem: Buffer): Buffer {
  if (!pem.includes('-----BEGIN PRIVATE KEY-----')) return pem;
  const key = createPrivateKey(keyStripPassphrase(pem, ''));
  const type = key.asymmetricKeyType === 'rsa' ? 'pkcs1' : key.asymmetricKeyType === 'ec' ? 'sec1' : 'pkcs8';
  return Buffer.from(key.export({ type, format: 'pem' }));
}

/** The path by which puttygen can read a key: a copy, for a pipe, an odd name or a file that holds it in another form. */
function pathFor(file: string, key: Buffer, folder: string): string {
  if (isFile(file) && file.isWellFormed() && !/^(-|\/dev\/)/.test(file) && readFileSync(file).equals(key)) return file;
  writeFileSync(`${folder}/given`, key, PRIVATE);
  return `${folder}/given`;
}

async function converted(file: string, key: Buffer, type: string): Promise<Buffer> {
  const folder = tempDir();
  const args = [pathFor(file, inOlderForm(key), folder), '-O', type, '-o', `${folder}/made`];
  const { status, stderr } = await tidily((signal) => runProgram('puttygen', args, { signal }));
  if (status === 0) return readFileSync(`${folder}/made`);
  throw new Failure(`${file}: ${stderr.trim() || `puttygen ended with status ${status}`}`);
}

function conversion(summary: string, type: string, extension: string): Command {
  return action({
    summary,
    details: `By default OUT is FILE with the extension ${extension}. Needs puttygen, which asks for any passphrase.`,
    operands: 'FILE [OUT]',
    env: ['PATH'],
    standalone: true,
    async run({ file, out: given }, context) {
      const [key, out] = [openFile(file, context).decoded().bytes(), given || replaceExtension(file, extension)];
      requires('puttygen');
      const make = async () => writeFile(out, await converted(file, key, type), { ...PRIVATE, ...REAL });
      await changeFiles({ action: `convert ${file} to ${out}`, file: out, make }, {});
    },
  });
}

export default section(['crypto/ssl_ppk'], {
  ssl_ppk_to_pem: conversion('Convert a private key of PuTTY for OpenSSH', 'private-openssh', '.pem'),
  ssl_pem_to_ppk: conversion('Convert a private key of OpenSSH for PuTTY', 'private', '.ppk'),
});
