// `@shellac/all` requires the executable, which runs it and gives nothing.
export {};
