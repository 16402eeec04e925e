export { componentOf, createComponent, specs } from './core/component.js';
export { emitState, showState } from './core/Context.js';
export { createResponder } from './core/createResponder.js';
export { holds, isInside, ownersAround } from './core/inside.js';
export { hears, mark, observersOf, type Observer } from './core/observers.js';
export { isOwnedByOther, ownershipListeners } from './core/ownership.js';
export { findOfKind, respondersAbove } from './core/route.js';
export { createToggle, type Toggle } from './core/toggle.js';
export { checkDomProps } from './core/warnings.js';
export { describe, isPointer, modifiersOf } from './events/describe.js';
export {
  ACCOUNT,
  createService,
  deliverLast,
  frames,
  LAST,
  listen,
  listenAround,
  listenInFrames,
  listenOn,
} from './events/listeners.js';
export { batch, defer, isDelivering, notePassing } from './events/queue.js';
export { eachPlace } from './events/roots.js';
export {
  anyKind,
  internalsOf,
  SPEC,
  type Context,
  type FoundResponder,
  type Kind,
  type Props,
  type ResponderInstance,
  type StateName,
} from './model.js';
export { tracing } from './tracing.js';
export {
  assertReadable,
  containerOf,
  hasHandler,
  isReactListeningOn,
  isRendered,
  isStrictModeUnmount,
  outerElementsOf,
  ownersAbove,
  parentNodeOfTargets,
  portalAround,
  regionsOf,
  rootContainerOf,
  visitHooksBelow,
  visitHooksIn,
  type SetState,
} from './tree.js';
export type {
  EventData,
  Exclusions,
  Find,
  Handlers,
  Hit,
  Interaction,
  Listen,
  PointerType,
  Responder,
  ResponderContext,
  ResponderDefinition,
  ResponderEvent,
  ResponderProps,
} from './types.js';
