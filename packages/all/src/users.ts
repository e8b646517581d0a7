export * from '@shellac/users';
