export { Inspector } from './Inspector.js';
export { respondersAt, type ObserverInfo, type ResponderInfo } from './respondersAt.js';
export { trace, type TraceEntry } from './trace.js';
