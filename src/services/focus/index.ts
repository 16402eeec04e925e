// Where focus goes when its element has gone.
export { createTryLimit } from './tries.js';
