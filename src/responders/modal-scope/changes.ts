// Watches the page behind a modal, shadow roots included, and tells which changes call for a new survey.
import {
  closest,
  findDescendant,
  hasDescendant,
  isElement,
  matches,
  parentOf,
  parentOrHostOf,
} from '../../dom/flat.js';
import { isGuard } from '../../dom/focus.js';
import { POPUP } from '../../dom/popups.js';
import { isInside } from '../../runtime/index.js';
import { floatingIn, floats, LIVE_REGION, type Layer } from '../../services/layers/index.js';
import { hasControl, type Survey } from './survey.js';

/** What may have to stay usable, or be announced, in an inert part of the page. */
const NOTABLE = `${POPUP},${LIVE_REGION}`;

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  // Those that show or hide an element, or make it notable or excluded.
  attributeFilter: ['style', 'class', 'id', 'hidden', 'open', 'role', 'aria-live', 'data-state'],
};

const elementsIn = (nodes: NodeList): Element[] =>
  [...nodes].filter(isElement).filter((element) => !isGuard(element));

/** A live region may gain a toast, its first control, or lose its last. Only the change itself is read. */
function changesLiveRegion(record: MutationRecord, region: Element, survey: Survey): boolean {
  if (record.type === 'attributes') return floats(record.target as Element);
  const added = elementsIn(record.addedNodes);
  if (added.some((element) => element.isConnected && floatingIn(element).length)) return true;
  if (survey.announced.has(region)) return added.some(hasControl);
  return elementsIn(record.removedNodes).some(hasControl) && !hasControl(region);
}

/** Most changes are deep in the modal or deep in the inert page, and change nothing. */
export function needsNewSurvey(record: MutationRecord, modal: Layer, survey: Survey): boolean {
  const { type, attributeName } = record;
  const target = isElement(record.target) ? record.target : (record.target as ShadowRoot).host;
  if (!target) return false;
  const changed = type === 'attributes' ? [target] : elementsIn(record.addedNodes);
  const isInModal = (element: Element): boolean => isInside(modal.instance, element);
  // A sheet and its backdrop get a new style on every frame of a drag.
  const isRestyled = attributeName === 'style' && target.localName !== 'body';
  if (survey.ancestors.has(target)) {
    return !isRestyled && changed.length + elementsIn(record.removedNodes).length > 0;
  }
  if (type === 'attributes' && survey.ancestors.has(parentOf(target)!)) {
    return !isRestyled || !isInModal(target);
  }
  if (isInModal(target)) return false;
  const isNotable = (element: Element): boolean =>
    isInModal(element) || matches(element, NOTABLE) || hasDescendant(element, NOTABLE);
  const region = closest(target, LIVE_REGION);
  return changed.some(isNotable) || (!!region && changesLiveRegion(record, region, survey));
}

export interface PageWatcher {
  /** The shadow roots that have a popup or a live region in them. */
  notableShadowRoots(): ShadowRoot[];
  stop(): void;
}

/** `onChange` is told of the changes, and whether they brought a notable shadow root. */
export function watchPage(
  page: Document,
  onChange: (records: MutationRecord[], hasNewRoot: boolean) => void,
): PageWatcher {
  const notable = new Set<ShadowRoot>();
  const observer = new MutationObserver((records) => {
    const before = notable.size;
    for (const { target, addedNodes } of records) {
      const root = target.getRootNode();
      if (parentOrHostOf(root)) noteIfNotable(root as ShadowRoot);
      elementsIn(addedNodes).forEach(observeShadowRootsIn);
    }
    onChange(records, notable.size > before);
  });

  function noteIfNotable(root: ShadowRoot): void {
    if (!notable.has(root) && root.querySelector(NOTABLE)) notable.add(root);
  }

  // No selector finds shadow roots, so this looks at each element once.
  function observeShadowRootsIn(top: Element | ShadowRoot): void {
    if (isElement(top)) observeShadowRootOf(top);
    findDescendant(top, observeShadowRootOf);
  }

  function observeShadowRootOf({ shadowRoot }: Element): void {
    if (!shadowRoot) return;
    observer.observe(shadowRoot, WATCHED);
    noteIfNotable(shadowRoot);
    observeShadowRootsIn(shadowRoot);
  }

  observer.observe(page, WATCHED);
  observeShadowRootsIn(page.documentElement);
  return {
    notableShadowRoots: () => [...notable].filter((root) => root.isConnected),
    stop: () => observer.disconnect(),
  };
}
