export * from '@shellac/line';
