export {} from './index.ts';
