export * from '@shellac/exec';
