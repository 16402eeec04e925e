// Keeps the page behind the top ModalScope inert and from scrolling. A page has one block, however many modals
// are open in it, so they can close in any order. A modal's container may be attached, or moved into a frame, later.
import { haveSameItems } from '../../dom/arrays.js';
import { isElement } from '../../dom/flat.js';
import { hasLayout } from '../../dom/visibility.js';
import { watchElement } from '../../dom/watch.js';
import { containerOf, documentOf, listen, regionsOf, renderCount } from '../../runtime/index.js';
import { followsKeyOrScreenReader } from '../../services/input/index.js';
import {
  beforeScopeMounts,
  excludedBy,
  isOpenLayer,
  layers,
  retry,
  stackChanged,
  type Layer,
  type PageBlock,
} from '../../services/layers/index.js';
import { needsNewSurvey, watchPage } from './changes.js';
import { createHandover } from './handover.js';
import { createInertElements } from './inert.js';
import { createPointerBlock } from './pointerBlock.js';
import { createScrollLock } from './scrollLock.js';
import { surveyPage, type Survey } from './survey.js';

interface BlockedPage {
  add(modal: Layer): void;
  /** Tells whether any modal is left. With none, the page is as it was. */
  remove(modal: Layer): boolean;
  /** Follows a change in what `exclude` names. */
  checkExcluded(): void;
}

function createBlockedPage(page: Document): BlockedPage {
  const modals = new Set<Layer>();
  const inertElements = createInertElements(refresh);
  const handover = createHandover(refresh);
  const scrollLock = createScrollLock(page);
  const pointerBlock = createPointerBlock(page);
  const watcher = watchPage(page, onChange);
  let survey: Survey | undefined;
  let excluded: Element[] = [];
  let refreshedAtRender: number | undefined;
  let isRefreshDue = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const topModal = (): Layer | undefined => layers.findLast((layer) => modals.has(layer));

  function refresh(): void {
    const modal = topModal();
    isRefreshDue = false;
    clearTimeout(timer);
    if (!modal) return;
    refreshedAtRender = renderCount();
    // All is read before anything is written, so that the browser works out the page's styles once.
    excluded = excludedBy(modal.instance);
    survey = surveyPage(modal, page, watcher.notableShadowRoots());
    const [inert, waiting] = handover.split(survey.inert);
    const writes = [
      pointerBlock.prepare(survey.pointerTargets, waiting),
      scrollLock.prepare(survey.scrollers),
    ];
    inertElements.set(inert);
    for (const write of writes) write();
  }

  /** Many layers may open in one commit. Each is usable at once, and one survey follows for all. */
  function makeUsable(layer: Layer): void {
    if (isOpenLayer(layer)) regionsOf(layer.instance).forEach(inertElements.lift);
    if (!isRefreshDue) queueMicrotask(() => isRefreshDue && refresh());
    isRefreshDue = true;
  }

  /** Content that is about to open could not take focus while inert. It may not open after all. */
  function liftForNow(element?: Element): void {
    if (element) inertElements.lift(element);
    else inertElements.set([]);
    refreshedAtRender = undefined;
    clearTimeout(timer);
    timer = setTimeout(refresh);
  }

  function checkExcluded(): void {
    const modal = topModal();
    if (modal && !haveSameItems(excludedBy(modal.instance), excluded)) refresh();
  }

  function onChange(records: MutationRecord[], hasNewRoot: boolean): void {
    const modal = topModal();
    if (!modal || !survey) return;
    if (hasNewRoot || records.some((record) => needsNewSurvey(record, modal, survey!))) refresh();
    else if (records.some(({ attributeName }) => attributeName !== 'style')) checkExcluded();
  }

  const stops = [
    stackChanged.subscribe(makeUsable),
    beforeScopeMounts.subscribe(() => liftForNow()),
    // A popover opens with no change to the page.
    listen('beforetoggle', (_, popover) => liftForNow(popover)),
    listen('toggle', refresh),
    () => clearTimeout(timer),
    () => inertElements.set([]),
    handover.stop,
    watcher.stop,
    scrollLock.stop,
    pointerBlock.stop,
  ];

  return {
    checkExcluded,
    add(modal) {
      modals.add(modal);
      // With no layout, as under jsdom, there is no screen reader either.
      if (hasLayout(page.documentElement) && followsKeyOrScreenReader(modal.opener?.()))
        handover.begin();
      if (refreshedAtRender === renderCount()) makeUsable(modal);
      else refresh();
    },
    remove(modal) {
      modals.delete(modal);
      if (modals.size) refresh();
      else for (const stop of stops) stop();
      return modals.size > 0;
    },
  };
}

const blockedPages = /* @__PURE__ */ new WeakMap<Document, BlockedPage>();

/** Returns a function that undoes it. If it throws, nothing has changed. */
function block(page: Document, modal: Layer): () => void {
  const blocked = blockedPages.get(page) ?? createBlockedPage(page);
  function unblock(): void {
    if (!blocked.remove(modal)) blockedPages.delete(page);
  }
  blockedPages.set(page, blocked);
  try {
    blocked.add(modal);
  } catch (error) {
    unblock();
    throw error;
  }
  return unblock;
}

export function blockPageBehind(modal: Layer): PageBlock {
  const container = containerOf(modal.instance);
  /** `page` is undefined while the modal's container is detached. */
  let current: { page: Document | undefined; stop(): void } | undefined;

  function followContainer(): void {
    const home = documentOf(modal.instance);
    const page = container.isConnected ? home : undefined;
    if (!current || current.page !== page) {
      current?.stop();
      current = undefined;
      current = { page, stop: page ? block(page, modal) : retry(home, followContainer) };
    }
  }

  followContainer();
  const stopWatching = isElement(container) ? watchElement(container, followContainer) : undefined;
  return {
    update() {
      if (current?.page) blockedPages.get(current.page)?.checkExcluded();
    },
    stop() {
      stopWatching?.();
      current?.stop();
    },
  };
}
