// Two invisible tab stops that catch focus when the browser moves it out of the scope. They rest at the
// ends of the body. They stand beside a region only while focus passes through a date field, a media
// control or a frame, where we cannot tell which Tab is the last.

export interface Guards {
  readonly before: HTMLElement;
  readonly after: HTMLElement;
  /** True while `startFrom` moves focus, which is then not focus leaving. */
  isStarting: boolean;
  has(element: Element): boolean;
  /** Focuses a guard, for the browser's Tab to go on from. */
  startFrom(guard: HTMLElement): void;
  /** Puts them around a region, or back at the ends of the body. */
  place(region?: Element): void;
  remove(): void;
}

function createGuard(page: Document): HTMLElement {
  const guard = page.createElement('span');
  guard.tabIndex = 0;
  guard.dataset.focusGuard = '';
  guard.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none';
  return guard;
}

export function createGuards(page: Document): Guards {
  const before = createGuard(page);
  const after = createGuard(page);
  return {
    before,
    after,
    isStarting: false,
    has: (element) => element === before || element === after,
    startFrom(guard) {
      this.isStarting = true;
      guard.focus();
      this.isStarting = false;
    },
    place(region) {
      // All outside a modal dialog is inert, so there they go just inside.
      if (region && region.localName !== 'dialog') {
        region.before(before);
        region.after(after);
        return;
      }
      const parent = region ?? page.body;
      if (parent.firstChild !== before) parent.prepend(before);
      if (parent.lastChild !== after) parent.append(after);
    },
    remove() {
      before.remove();
      after.remove();
    },
  };
}
