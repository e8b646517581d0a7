export { executablePath } from './executable.ts';
