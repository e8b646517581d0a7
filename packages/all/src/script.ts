export * from '@shellac/script';
