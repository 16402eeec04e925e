export { observeRead, observeWrite } from './cells.js';
export { tracked } from './tracked.js';
