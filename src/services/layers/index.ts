export { floats, LIVE_REGION } from './covers.js';
export {
  syncLayer,
  topFor,
  type DismissableLayer,
  type LayerContext,
  type LayerHandlers,
} from './dismissable.js';
export { outsidePresses, pendingPresses } from './outsidePresses.js';
export {
  checkExclude,
  documentOf,
  elementsOver,
  excludedBy,
  openLayer,
  placeOf,
  popupsOver,
} from './place.js';
export { afterFrames, onUserInput, retry, tryUntilUserActs } from './retry.js';
export {
  beforeScopeMounts,
  closeLayer,
  keyTargetFor,
  layers,
  layersOver,
  stackListeners,
  topFocusTrap,
  type Layer,
} from './stack.js';
