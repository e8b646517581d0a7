export * from '@shellac/time';
