export {
  type EnsureOptions,
  ensureGroupExists,
  ensureUserExists,
  type GroupOptions,
  type UserOptions,
} from './provision.ts';
export {
  type Account,
  account,
  accounts,
  exists,
  gid,
  groupExists,
  type PasswdState,
  passwdState,
  systemAccounts,
  systemUid,
  uid,
} from './query.ts';
