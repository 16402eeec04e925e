// The stack of open layers, what is over a layer, and presses outside one.
export {
  continuesOpeningClick,
  syncLayer,
  topLayerFor,
  topLayerIn,
  type DismissableLayer,
  type LayerContext,
  type LayerHandlers,
} from './dismissable.js';
export { checkExclude, excludedBy, isExcludedBy } from './exclude.js';
export { openLayer } from './opening.js';
export { outsidePresses } from './outsidePresses.js';
export { floats } from './over.js';
export { elementsOver, isInPopupOver, sideOf } from './side.js';
export { afterFrames, retry } from './retry.js';
export {
  beforeScopeMounts,
  isModal,
  isOpenLayer,
  keyTargetFor,
  layers,
  layersOver,
  modalRole,
  stackChanged,
  topFocusTrap,
  type Layer,
  type PageBlock,
} from './stack.js';
export { floatingIn, LIVE_REGION } from './toasts.js';
