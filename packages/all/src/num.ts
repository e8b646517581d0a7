export * from '@shellac/num';
