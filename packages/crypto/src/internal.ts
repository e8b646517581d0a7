// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { plainBundle } from './bundle.ts';
export { checkPassword } from './password.ts';
export { truststoreOf } from './truststore.ts';
