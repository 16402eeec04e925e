export { withGroups } from './groups.js';
