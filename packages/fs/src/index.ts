export { readChunks } from './chunks.ts';
export { appendFile, type Content, type SpongeOptions, sponge, type WriteOptions, writeFile } from './write.ts';
