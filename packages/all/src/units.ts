export * from '@shellac/units';
