import { requires } from '@shellac/core';
import { type PuttyForm, puttyConvert } from '@shellac/crypto/internal';
import { writeFile } from '@shellac/fs';
import { changeFiles, REAL } from '@shellac/fs/internal';
import { replaceExtension } from '@shellac/path';
import { action, type Command } from '../../command/declaration.ts';
import { openFile } from '../../shapes/files.ts';
import { section } from './conventions.ts';
import { blaming, PRIVATE } from './files.ts';
import { tidily } from './programs.ts';

function conversion(summary: string, form: PuttyForm, extension: string): Command {
  return action({
    summary,
    details: `By default OUT is FILE with the extension ${extension}. Needs puttygen, which asks for any passphrase.`,
    operands: 'FILE [OUT]',
    env: ['PATH'],
    standalone: true,
    async run({ file, out: given }, context) {
      const [key, out] = [openFile(file, context).decoded().bytes(), given || replaceExtension(file, extension)];
      requires('puttygen');
      const convert = () => tidily((signal) => puttyConvert(key, form, { signal }));
      const make = async () => writeFile(out, await blaming(file, convert), { ...PRIVATE, ...REAL });
      await changeFiles({ action: `convert ${file} to ${out}`, file: out, make }, {});
    },
  });
}

export default section(['crypto/ssl_ppk'], {
  ssl_ppk_to_pem: conversion('Convert a private key of PuTTY for OpenSSH', 'private-openssh', '.pem'),
  ssl_pem_to_ppk: conversion('Convert a private key of OpenSSH for PuTTY', 'private', '.ppk'),
});
