// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { cksum } from './cksum.ts';
export { plainBundle } from './pki/bundle.ts';
export { harmless } from './pki/name.ts';
export { readRequest } from './pki/request.ts';
export { numberer } from './pki/truststore.ts';
export { gpgChangePassphrase, gpgCreate, gpgExport, gpgKeyIds, gpgReceive, runGpg } from './stores/gpg.ts';
export { jksCerts, jksOfTrusted, jksWithKey } from './stores/jks.ts';
export { type PuttyForm, puttyConvert } from './stores/putty.ts';
export { complaintOf } from './tool.ts';
