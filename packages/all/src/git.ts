export * from '@shellac/git';
