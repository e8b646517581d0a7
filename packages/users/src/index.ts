export {
  type EnsureOptions,
  ensureGroupExists,
  ensureUserExists,
  exists,
  type GroupOptions,
  groupExists,
  type UserOptions,
} from './provision.ts';
export {
  type Account,
  account,
  accounts,
  gid,
  type PasswdState,
  passwdState,
  systemAccounts,
  systemUid,
  uid,
} from './query.ts';
