// Which focus a call of `useShortcuts` answers for. A hook keeps `caller` in its state, so React's tree shows it.
import { ancestry, encloses } from '../../dom/flat.js';
import { supposedClosed } from '../../dom/topLayer.js';
import {
  isInside,
  visitHooksAbove,
  visitHooksAround,
  visitHooksBelow,
  visitHooksIn,
} from '../../runtime/index.js';
import { focusedInAnyWindow } from '../../services/input/index.js';
import { isModalElement, openerOfModal, supposeUnmounted } from '../../services/keys/index.js';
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
  /** What had focus before it opened. */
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

/** Calls `answer` with the element to answer for, as if the caller's modal and all over it were closed. */
export function fromViewpointOf<Answer>(
  caller: object,
  answer: (origin: Element) => Answer,
): Answer {
  const focused = focusedInAnyWindow() ?? document.body;
  const modals = modalsAround(focused);
  const at = modals.findIndex((one) => belongsTo(one, caller));
  const modal = modals[at];
  if (!modal) return answer(focused);
  const states = new Set<unknown>();
  for (const { searchInside } of modals.slice(0, at + 1))
    searchInside((state) => states.add(state));
  const origin = modal.opener?.isConnected ? modal.opener : document.body;
  // A Dismiss around the scope is part of the same dialog, so each layer that opened since then goes too.
  const isLater = (layer: Layer): boolean =>
    !!modal.layer && layer.opening === modal.layer.opening && !isInside(layer.instance, origin);
  const first = modal.layer
    ? layers.findIndex((layer) => layer === modal.layer || isLater(layer))
    : layers.length;
  const closed = layers.splice(first);
  for (const element of ancestry(focused))
    if (!encloses(element, origin)) supposedClosed.add(element);
  try {
    return supposeUnmounted(states, () => answer(origin));
  } finally {
    layers.push(...closed);
    supposedClosed.clear();
  }
}
