// Which focus a call of `useShortcuts` answers for. A hook keeps `caller` in its state, so React's tree shows it.
import { ancestry, encloses } from '../../dom/flat.js';
import { isModalDialog } from '../../dom/topLayer.js';
import {
  isInside,
  visitHooksAbove,
  visitHooksAround,
  visitHooksBelow,
  visitHooksIn,
} from '../../runtime/index.js';
import { focusedInAnyWindow } from '../../services/input/index.js';
import {
  isModalElement,
  openerOfModal,
  realViewFrom,
  type KeyView,
} from '../../services/keys/index.js';
import { layers, type Layer } from '../../services/layers/index.js';

type HookVisitor = (state: unknown) => void;

function isFoundBy(caller: object, search: (visit: HookVisitor) => void): boolean {
  let isFound = false;
  search((state) => {
    isFound ||= state === caller;
  });
  return isFound;
}

interface Modal {
  /** The element that had focus before the layer opened. */
  opener: Element | undefined;
  searchInside(visit: HookVisitor): void;
  searchAbove(visit: HookVisitor): void;
  /** Ours has a layer. */
  layer?: Layer;
}

/** The open modals, the top one first. */
function modalsAround(focused: Element): Modal[] {
  const ours = layers
    .filter((layer) => layer.containsFocus)
    .reverse()
    .map((layer): Modal => ({
      layer,
      opener: layer.opener?.(),
      searchInside: (visit) => visitHooksBelow(layer.instance, visit),
      searchAbove: (visit) => visitHooksAbove(layer.instance, visit),
    }));
  const element = ancestry(focused).find(isModalElement);
  if (!element) return ours;
  const other: Modal = {
    opener: openerOfModal(element),
    searchInside: (visit) => visitHooksIn(element, visit),
    searchAbove: (visit) => visitHooksAround(element, visit),
  };
  // A modal element that was opened from within ours is over it. Otherwise it is a part of ours, or behind it.
  const top = ours[0]?.layer;
  const isOverOurs = !top || (!!other.opener && isInside(top.instance, other.opener));
  return isOverOurs ? [other, ...ours] : ours;
}

/** A help sheet's own component is inside its modal, or renders it. The page's renders the opener too. */
function belongsTo({ opener, searchInside, searchAbove }: Modal, caller: object): boolean {
  if (isFoundBy(caller, searchInside)) return true;
  const rendersOpener = !!opener && isFoundBy(caller, (visit) => visitHooksAround(opener, visit));
  return !rendersOpener && isFoundBy(caller, searchAbove);
}

export interface Viewpoint {
  view: KeyView;
  /** The states of the hooks that count as unmounted. */
  unmounted?: Set<unknown>;
}

/** The page that a caller answers for: as if its own modal, and all over that, were closed. */
export function viewpointOf(caller: object): Viewpoint {
  const focused = focusedInAnyWindow() ?? document.body;
  const modals = modalsAround(focused);
  const at = modals.findIndex((one) => belongsTo(one, caller));
  const modal = modals[at];
  if (!modal) return { view: { ...realViewFrom(focused), isTraced: false } };
  const unmounted = new Set<unknown>();
  for (const { searchInside } of modals.slice(0, at + 1)) {
    searchInside((state) => unmounted.add(state));
  }
  const origin = modal.opener?.isConnected ? modal.opener : document.body;
  // A Dismiss around the scope is part of the same dialog, so each layer that opened since then goes too.
  const isLater = (layer: Layer): boolean =>
    !!modal.layer && layer.opening === modal.layer.opening && !isInside(layer.instance, origin);
  const firstClosed = modal.layer
    ? layers.findIndex((layer) => layer === modal.layer || isLater(layer))
    : layers.length;
  const staysOpen = (dialog: Element): boolean =>
    isModalDialog(dialog) && (encloses(dialog, origin) || !encloses(dialog, focused));
  const findModalDialog = (): Element | undefined =>
    ancestry(origin).find(isModalDialog) ??
    [...origin.ownerDocument.getElementsByTagName('dialog')].findLast(staysOpen);
  return {
    view: { origin, layers: layers.slice(0, firstClosed), findModalDialog, isTraced: false },
    unmounted,
  };
}
