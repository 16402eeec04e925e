// Sorts the page behind a modal into what stays usable, what is only announced, and what becomes inert.
// It only reads, and looks no further than the children of the ancestors of what stays.
import { CONTROL } from '../../dom/elements.js';
import {
  ancestry,
  closest,
  hasDescendant,
  matches,
  ownChildrenOf,
  parentOf,
  queryAll,
} from '../../dom/flat.js';
import { elementOrItsFrame, isGuard } from '../../dom/focus.js';
import { isVisible } from '../../dom/visibility.js';
import { regionsOf } from '../../runtime/index.js';
import { elementsOver, floats, LIVE_REGION, type Layer } from '../../services/layers/index.js';
import type { PointerTargets } from './pointerBlock.js';

export interface Survey {
  /** The elements around the modal, around what is over it and around live regions. They cannot be inert. */
  ancestors: Set<Element>;
  /** The live regions that have no control in them. */
  announced: Set<Element>;
  inert: Element[];
  /** The ancestors that belong to the page, and must not scroll. */
  scrollers: Element[];
  pointerTargets: PointerTargets;
}

export const hasControl = (element: Element): boolean =>
  matches(element, CONTROL) || hasDescendant(element, CONTROL);

/** The elements around some others, not counting those inside any of them. The body is always one. */
function ancestorsOf(kept: Set<Element>, page: Document): Set<Element> {
  const ancestors = new Set<Element>(kept.has(page.body) ? [] : ancestry(page.body));
  for (const element of kept) {
    const around = ancestry(parentOf(element));
    if (element.ownerDocument !== page || around.some((at) => kept.has(at))) continue;
    for (const at of around) ancestors.add(at);
  }
  return ancestors;
}

/** An element and its ancestors, up to and including the one at an index. */
const ancestryUpTo = (element: Element, find: (around: Element[]) => number): Element[] => {
  const around = ancestry(element);
  return around.slice(0, find(around) + 1);
};

const isOutOfFlow = (element: Element): boolean =>
  floats(element) || getComputedStyle(element).position === 'absolute';

const allChildrenOf = (parent: Element): Element[] =>
  (parent.shadowRoot ? [parent, parent.shadowRoot] : [parent]).flatMap(ownChildrenOf);

/** `shadowRoots` are those that may hold a popup or a live region. */
export function surveyPage(layer: Layer, page: Document, shadowRoots: ShadowRoot[]): Survey {
  const roots = [page.documentElement, ...shadowRoots];
  const inThisPage = (element: Element): Element => elementOrItsFrame(element, page) ?? element;
  const own = regionsOf(layer.instance).map(inThisPage);
  const usable = new Set([...own, ...elementsOver(layer, roots).map(inThisPage)]);
  const announced = new Set(
    queryAll(roots, LIVE_REGION).filter((one) => !closest(one, CONTROL) && !hasControl(one)),
  );
  const kept = new Set([...usable, ...announced].filter((element) => element.isConnected));
  const ancestors = ancestorsOf(kept, page);
  const children = [...ancestors].flatMap(allChildrenOf);
  // A hidden child of the body may be a dialog that takes focus as it is shown, before we hear of that.
  const isExempt = (child: Element): boolean =>
    ancestors.has(child) ||
    kept.has(child) ||
    isGuard(child) ||
    matches(child, 'head,script,style,link,template') ||
    (child.parentNode === page.body && !isVisible(child));

  // A backdrop around the dialog belongs to the modal. It may scroll a tall dialog, and have an `onClick`.
  const scrolledByModal = new Set(
    [...usable].flatMap((element) => ancestryUpTo(element, (around) => around.findIndex(floats))),
  );
  const backdrops = new Set(
    own.flatMap((element) => ancestryUpTo(element, (around) => around.findLastIndex(isOutOfFlow))),
  );
  const inner = [...ancestors].filter((element) => element !== page.documentElement);
  const blocked = new Set(
    inner.filter((one) => one !== page.body && !backdrops.has(one) && !scrolledByModal.has(one)),
  );
  const aroundUsable = new Set([...usable].flatMap(ancestry));
  return {
    ancestors,
    announced,
    inert: children.filter((child) => !isExempt(child)),
    scrollers: inner.filter((element) => !scrolledByModal.has(element)),
    pointerTargets: {
      ancestors: [...blocked],
      liveRegions: children.filter((child) => announced.has(child) && !aroundUsable.has(child)),
      usable: children.filter(
        (child) => aroundUsable.has(child) && !blocked.has(child) && blocked.has(parentOf(child)!),
      ),
    },
  };
}
