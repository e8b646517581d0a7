export * from '@shellac/text';
