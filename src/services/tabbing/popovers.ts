// An open popover comes right after the element that opened it in the tab order, wherever it stands.
import { isOpenPopover } from '../../dom/topLayer.js';
import { createService } from '../../runtime/index.js';

/** By element: the popover that a script showed with that element as its `source`. */
const shownFrom = /* @__PURE__ */ new WeakMap<Element, WeakRef<Element>>();

/** No property tells a popover's source. Only its toggle events do. */
export const popoverSources = /* @__PURE__ */ createService((listen) => {
  for (const type of ['beforetoggle', 'toggle'] as const) {
    listen(type, (event, popover) => {
      const { source, newState } = event as ToggleEvent & { source?: Element | null };
      if (source && newState === 'open') shownFrom.set(source, new WeakRef(popover));
    });
  }
});

/** The open popover that Tab goes to next from an element. */
export function popoverOf(element: Element): Element | undefined {
  const { popoverTargetElement, commandForElement } = element as Partial<
    Record<'popoverTargetElement' | 'commandForElement', Element>
  >;
  const popover = popoverTargetElement ?? commandForElement ?? shownFrom.get(element)?.deref();
  return popover && isOpenPopover(popover) ? popover : undefined;
}
