// All that the rest of the library may ask of React's tree.
export {
  containerOf,
  containerWhileRendering,
  isHiddenByReact,
  ownersAbove,
  parentNodeOfTargets,
  portalAround,
  rootContainerOf,
  rootParentsOf,
  visitAbove,
} from './above.js';
export { eachRegionOf, outerElementsOf, regionsOf } from './below.js';
export { isBeingRefreshed, isStrictModeUnmount, requestedTypeOf } from './development.js';
export { visitHooksAbove, visitHooksAround, visitHooksBelow, visitHooksIn } from './hooks.js';
export { isReactListeningOn, valueSeenByReact } from './links.js';
export { isRendered, markAsForeign, noteMounted } from './lookup.js';
export { hasHandler, renderedPropOf } from './props.js';
export type { SetState } from './fiber.js';
export { followPendingUpdates } from './updates.js';
