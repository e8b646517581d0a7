export * from '@shellac/json-print';
