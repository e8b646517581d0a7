export * from '@shellac/sys';
