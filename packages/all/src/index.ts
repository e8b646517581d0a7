export * as path from '@shellac/path';
