export * from '@shellac/core';
