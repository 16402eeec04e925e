// All that the rest of the library may ask of React's tree.
export {
  containerOf,
  containerWhileRendering,
  ownersAbove,
  parentNodeOfTargets,
  portalAround,
  rootContainerOf,
  rootParentsOf,
  visitAbove,
} from './above.js';
export { assertReadable, eachRegionOf, outerElementsOf, regionsOf } from './below.js';
export { isBeingRefreshed, isStrictModeUnmount, requestedTypeOf } from './development.js';
export { visitHooksAbove, visitHooksAround, visitHooksBelow, visitHooksIn } from './hooks.js';
export {
  hasHandler,
  isReactListeningOn,
  isRendered,
  renderedPropOf,
  valueSeenByReact,
} from './links.js';
export type { SetState } from './fiber.js';
