// Tells `useShortcuts` of the shortcuts from before it was called, and of each change since.
import { closest, encloses, isElementValue, matches } from '../../dom/flat.js';
import { isGuard } from '../../dom/focus.js';
import { isModalDialog } from '../../dom/topLayer.js';
import { createService, createSignal, type ResponderInstance } from '../../runtime/index.js';

/** Emits a Keyboard that has committed, or nothing when some hotkeys have changed. */
export const shortcutsChanged = /* @__PURE__ */ createSignal<ResponderInstance | void>();

/** Whether an element is the browser's modal dialog, or another kit's. */
export const isModalElement = (element: Element): boolean =>
  isModalDialog(element) || matches(element, '[aria-modal=true]');

const openers = /* @__PURE__ */ new WeakMap<Element, WeakRef<Element>>();

/** The element that had focus before it came into a modal element. */
export const openerOfModal = (modal: Element): Element | undefined => openers.get(modal)?.deref();

export const modalOpeners = /* @__PURE__ */ createService((listen) => {
  listen('focusin', ({ relatedTarget }, origin) => {
    const modal = closest(origin, 'dialog,[aria-modal=true]');
    if (
      modal &&
      isElementValue(relatedTarget) &&
      !encloses(modal, relatedTarget) &&
      !isGuard(relatedTarget)
    ) {
      openers.set(modal, new WeakRef(relatedTarget));
    }
  });
});
