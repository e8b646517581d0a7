export * from '@shellac/config';
