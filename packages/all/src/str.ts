export * from '@shellac/str';
