export const MAX_BYTES = 8 * 1024 * 1024;
export const MAX_DEPTH = 100;
export const MAX_VALUES = 250_000;

export const TOO_LARGE = 'it must be at most 8 MiB';
export const TOO_DEEP = `values must be nested at most ${MAX_DEPTH} deep`;
export const TOO_MANY = 'there must be at most 250,000 values';
