// The runtime: reading React's tree, listening, routing, the queue of handlers, interactions and observers.
export {
  componentWithAttribute,
  createAttributeHolder,
  type AttributeHolder,
} from './core/attributes.js';
export { componentOf, createComponent, renderCount } from './core/component.js';
export { KindContext } from './core/Context.js';
export { documentOf, isAncestorOf, isInside, ownersAround } from './core/inside.js';
export {
  enableObservers,
  isObserverOf,
  markAsObserver,
  observersOf,
  type Observer,
} from './core/observers.js';
export {
  endPointerInteractions,
  isOwnedByOther,
  ownershipReleased,
  releaseOwnership,
} from './core/ownership.js';
export { createRole, type Role } from './core/roles.js';
export { findOfKind, innermostOf, respondersAbove, withRoutes } from './core/route.js';
export { describe, isPointer, modifiersOf, timeOf } from './events/describe.js';
export {
  deliverAfterWindowListeners,
  HISTORY,
  INTERACTIONS,
  LAST,
  LAYERS,
  listen,
  attachToRootsOf,
} from './events/listeners.js';
export {
  batch,
  defer,
  deliverIfLast,
  hasQueuedHandlers,
  isDelivering,
  reportUncaught,
  runAndReport,
  runAsListener,
} from './events/queue.js';
export { currentDispatch, redirectTo, swallow, withhold } from './events/record.js';
export { eachEventRoot } from './events/roots.js';
export { createService, readService, shareListeners, type OnStop } from './events/service.js';
export { createSignal, type Signal } from './events/signal.js';
export {
  anyKind,
  propOrDefault,
  SPEC,
  specOf,
  type Cause,
  type ComponentSpec,
  type Context,
  type FindResponders,
  type FoundResponder,
  type Kind,
  type ListenInOrder,
  type PlayedRole,
  type Props,
  type ResponderInstance,
  type RunningInteraction,
  type Service,
  type StateName,
} from './model.js';
export { tracing, type Tracer } from './tracing.js';
export {
  containerOf,
  containerWhileRendering,
  eachRegionOf,
  followPendingUpdates,
  hasHandler,
  isHiddenByReact,
  isReactListeningOn,
  isRendered,
  markAsForeign,
  outerElementsOf,
  ownersAbove,
  parentNodeOfTargets,
  portalAround,
  regionsOf,
  renderedPropOf,
  rootContainerOf,
  valueSeenByReact,
  visitHooksAbove,
  visitHooksAround,
  visitHooksBelow,
  visitHooksIn,
  type SetState,
} from './tree/index.js';
export type {
  EventData,
  Exclusions,
  Handlers,
  Interaction,
  Listen,
  PointerHandlers,
  PointerType,
  Responder,
  ResponderContext,
  ResponderDefinition,
  ResponderEvent,
  ResponderProps,
  ResponderStatics,
} from './types.js';
