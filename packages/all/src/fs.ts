export * from '@shellac/fs';
