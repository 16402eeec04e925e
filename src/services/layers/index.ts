export { floats, LIVE_REGION } from './covers.js';
export {
  syncLayer,
  topFor,
  type Hearing,
  type LayerContext,
  type Listening,
} from './dismissable.js';
export { outsidePresses, pendingPresses } from './outsidePresses.js';
export {
  checkExclude,
  coversOf,
  excludedBy,
  openLayer,
  pageOfInstance,
  placeOf,
  popupsOver,
} from './place.js';
export { afterFrames, onUserInput, retry, tryUntilUserActs } from './retry.js';
export {
  closeLayer,
  layers,
  layersOver,
  rulingLayer,
  stackFollowers,
  standInFor,
  wayMakers,
  type Layer,
} from './stack.js';
