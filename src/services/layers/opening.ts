// Notes what is showing as a layer opens.
import { ownChildrenOf, rootsAround } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { POPUP } from '../../dom/popups.js';
import { hasContent, isVisible } from '../../dom/visibility.js';
import {
  attachToRootsOf,
  containerOf,
  createService,
  documentOf,
  renderCount,
} from '../../runtime/index.js';
import { listenInFrames } from '../input/index.js';
import { ignoreRestOfDoubleClick } from './doubleClick.js';
import { layers, pushLayer, removeLayer, type Layer, type Opening } from './stack.js';

/** Scripts and extensions add their elements to the body, or beside it. */
export const topElementsOn = ({ body, documentElement }: Document): Element[] =>
  [body, documentElement]
    .flatMap((parent) => (parent ? ownChildrenOf(parent) : []))
    .filter((element) => element !== body);

/** The layers of one commit open over the same page, so they share one look at it. */
let latest: { opening: Opening; root: Node; renders: number } | undefined;

function lookAt(page: Document, root: Node): Opening {
  if (latest?.root === root && latest.renders === renderCount()) return latest.opening;
  const popups = [...new Set([...rootsAround(root), ...rootsAround(focusedIn(page) ?? page), page])]
    .flatMap((each) => [...each.querySelectorAll(POPUP)])
    .filter(isVisible);
  const showing = new Set([...popups, ...topElementsOn(page).filter(hasContent)]);
  if (!latest) queueMicrotask(forgetLook);
  latest = { opening: { page, showing }, root, renders: renderCount() };
  attachToRootsOf(page);
  listenInFrames(root.isConnected ? (root as ParentNode) : page);
  return latest.opening;
}

function forgetLook(): void {
  latest = undefined;
}

export function openingOf(layer: Layer): Opening {
  const page = documentOf(layer.instance);
  // Its container may have been moved into another window.
  if (layer.opening?.page !== page) {
    layer.opening = lookAt(page, containerOf(layer.instance).getRootNode());
  }
  return layer.opening;
}

/** A native popover or dialog that closes and opens again is then over the layers that are still open. */
const nativeClosings = /* @__PURE__ */ createService((listen) => {
  for (const type of ['beforetoggle', 'close'] as const) {
    listen(type, (_, popup) => {
      for (const { opening } of layers) opening?.showing.delete(popup);
    });
  }
});

/** Puts a layer on the stack. Returns a function that closes it. If it throws, nothing has changed. */
export function openLayer(layer: Layer): () => void {
  openingOf(layer);
  const leave = nativeClosings();
  function close(): void {
    leave();
    removeLayer(layer);
  }
  try {
    pushLayer(layer);
  } catch (error) {
    close();
    throw error;
  }
  return () => {
    ignoreRestOfDoubleClick(layer);
    close();
  };
}
