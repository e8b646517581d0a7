// What Node 20 loads into the thread of its module hooks. It takes only an ES module, and the bundle is CommonJS.
import { createRequire } from 'node:module';

const hooks = createRequire(import.meta.url)('./hooks.cjs');

export const { initialize, resolve, load } = hooks;

// A fork or a worker imports this first, with a query that says which script it is of.
const { search } = new URL(import.meta.url);
if (search) hooks.install(JSON.parse(decodeURIComponent(search.slice(1))));
