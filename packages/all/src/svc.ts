export * from '@shellac/svc';
