// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { cksum } from './cksum.ts';
export { checkPassword } from './password.ts';
export { plainBundle } from './pki/bundle.ts';
export { truststoreOf } from './pki/truststore.ts';
