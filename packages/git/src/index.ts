export { currentBranch, type DeleteBranchOptions, defaultBranch, deleteBranch } from './branch.ts';
export { type ChangedFilesOptions, changedFiles, isClean } from './changes.ts';
export { isTracked, newestCommitDate, shortSha } from './commit.ts';
export type { GitOptions } from './question.ts';
export { queryReleaseAsset, type ReleaseAsset, type ReleaseOptions } from './release.ts';
export { isRepo, type RemoteOptions, remoteUrl, repoName, root } from './repository.ts';
export { type TagsOptions, tags } from './tags.ts';
