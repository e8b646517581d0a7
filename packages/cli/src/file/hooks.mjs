// What Node 20 loads into the thread of its module hooks. It takes only an ES module, and the bundle is CommonJS.
import { createRequire } from 'node:module';

export const { initialize, resolve, load } = createRequire(import.meta.url)('./hooks.cjs');
