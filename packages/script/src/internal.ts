// What shellac's other packages use of this one. It is no part of the API, and may change in any release.

export { findFlock } from './flow/lock.ts';
export { exactArguments } from './main/arguments.ts';
export { converse, insist } from './prompt/conversation.ts';
export { readLine, readMasked } from './prompt/keys.ts';
export { tickItems } from './prompt/menu.ts';
