export * from '@shellac/crypto';
