export { greet, type TimestampOptions, timestamp } from './timestamp.ts';
