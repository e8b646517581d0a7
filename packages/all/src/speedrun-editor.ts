export * from '@shellac/speedrun-editor';
