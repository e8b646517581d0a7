export * from '@shellac/net';
