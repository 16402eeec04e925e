// Two invisible tab stops that catch focus when the browser moves it out of a scope. A containing scope's
// rest at the ends of the body. They stand beside a region only while the browser takes a step whose end
// we cannot foresee, such as out of a date field, a scrolling area or a frame.
import { matches } from '../../dom/flat.js';
import { GUARD_ATTRIBUTE } from '../../dom/focus.js';
import { markAsForeign } from '../../runtime/index.js';

export interface Guards {
  readonly before: HTMLElement;
  readonly after: HTMLElement;
  surround(region: Element): void;
  restIn(page: Document): void;
  remove(): void;
}

export function createGuard(): HTMLElement {
  const guard = document.createElement('span');
  guard.tabIndex = 0;
  guard.setAttribute(GUARD_ATTRIBUTE, '');
  guard.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none';
  markAsForeign(guard);
  return guard;
}

export function createGuards(): Guards {
  const before = createGuard();
  const after = createGuard();
  function putInside(parent: Element): void {
    if (parent.firstChild !== before) parent.prepend(before);
    if (parent.lastChild !== after) parent.append(after);
  }
  return {
    before,
    after,
    surround(region) {
      before.slot = after.slot = region.getAttribute('slot') ?? '';
      // All outside a modal dialog is inert, and a popover has an order of its own.
      if (matches(region, 'dialog,[popover],html,body')) return putInside(region);
      const parent = region.parentNode;
      parent?.insertBefore(before, region);
      parent?.insertBefore(after, region.nextSibling);
    },
    restIn: (page) => putInside(page.body),
    remove() {
      before.remove();
      after.remove();
    },
  };
}
