export { bootstrap, bootstrapFiles, bootstrapScript } from './bootstrap.ts';
export { addbang, cled } from './create.ts';
export { addln, chln, type DryRun, insln, rmln } from './edit.ts';
export { cp, ls, mv, rm } from './files.ts';
export { chmod } from './mode.ts';
export { type LeastOptions, least, type Pager, paginate } from './pager.ts';
export { aliases } from './tools.ts';
export { behead, grep, head, listing, lncount, type NumberedLine, nl } from './view.ts';
