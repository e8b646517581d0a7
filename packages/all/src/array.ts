export * from '@shellac/array';
