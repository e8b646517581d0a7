// What shellac's other packages use of this one. It is no part of the API, and may change in any release.
export { chooseAsset, isPayload } from './asset.ts';
export { queryRelease } from './release.ts';
