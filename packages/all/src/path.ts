export * from '@shellac/path';
