// Makes each group one tab stop. For the moment of a Tab it gives the entry `tabindex="0"` and the rest
// `-1`, so that the browser, a FocusScope and another library's trap all see the same thing. Between
// strokes, while the window has focus, the page is as it was rendered.
import { keepsArrowKeys } from '../../dom/elements.js';
import { isTab } from '../../dom/events.js';
import { ancestryBelow } from '../../dom/flat.js';
import { focusedIn, isGuard } from '../../dom/focus.js';
import { isScroller } from '../../dom/scrolling.js';
import type { Listen } from '../../runtime/index.js';
import { listenForWindowBlur } from '../../services/input/index.js';
import { isSameRadioGroup, tabIndexOf } from '../../services/tabbing/index.js';
import { candidatesAfter } from './arrows.js';
import { candidatesOf, entryOf, focusablesOf, isItem } from './items.js';
import type { GroupContext } from './types.js';

/** The groups that are enabled. */
export const groups = /* @__PURE__ */ new Set<GroupContext>();

/** The one element of a group that this Tab may go to. From inside there is none, as Tab leaves. */
export function stopOf(
  context: GroupContext,
  from: Element | undefined,
  backwards: boolean,
): Element | undefined {
  const isWithin = from && context.find(from).some((hit) => hit.context === context);
  if (!isWithin) return entryOf(context);
  const candidates = candidatesOf(context);
  if (!keepsArrowKeys(from)) return undefined;
  return candidatesAfter(candidates, from, backwards).find(
    (element) => !isSameRadioGroup(from, element) && isItem(context, element),
  );
}

function isOutermost(context: GroupContext, element: Element): boolean {
  return context.find(element).findLast((hit) => hit.context.enabled)?.context === context;
}

/** A browser stops at a scrolling list in which nothing else is a stop. */
function listsAround(context: GroupContext, items: Element[]): Element[] {
  const around = new Set<Element>();
  for (const item of items) {
    const { target } = context.find(item).findLast((hit) => hit.context === context)!;
    for (const element of [...ancestryBelow(target, item), target]) {
      if (element !== item) around.add(element);
    }
  }
  return [...around].filter(isScroller);
}

/** Returns a function that puts back each attribute, unless the app has written it since. */
function arrange(from?: Element, backwards = false): () => void {
  const written = new Map<Element, string | null>();
  // All is read before anything is written, so that styles are worked out once.
  const plans = [...groups].flatMap((context) => {
    const all = focusablesOf(context).filter((element) => isOutermost(context, element));
    if (!all.length) return [];
    return { all: [...all, ...listsAround(context, all)], stop: stopOf(context, from, backwards) };
  });
  const observer = new MutationObserver(forget);
  function forget(records: MutationRecord[]): void {
    for (const { target } of records) written.delete(target as Element);
  }
  for (const { all, stop } of plans) {
    for (const element of all) {
      // The focused one may have stops inside it, as a date field has, and a scrolling area around it.
      const isStop = element === stop || element === from;
      if (tabIndexOf(element) >= 0 === isStop) continue;
      written.set(element, element.getAttribute('tabindex'));
      element.setAttribute('tabindex', isStop ? '0' : '-1');
      observer.observe(element, { attributeFilter: ['tabindex'] });
    }
  }
  return () => {
    forget(observer.takeRecords());
    observer.disconnect();
    for (const [element, value] of written) {
      if (value === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', value);
    }
  };
}

export function keepOneStop(listen: Listen): () => void {
  let undo: (() => void) | undefined;
  let tab: WeakRef<KeyboardEvent> | undefined;
  function restore(): void {
    undo?.();
    undo = undefined;
  }
  function arrangeFor(from?: Element, backwards?: boolean): void {
    restore();
    undo = arrange(from, backwards);
  }

  listen('keydown', (event, origin) => {
    if (!isTab(event)) return;
    tab = new WeakRef(event);
    arrangeFor(focusedIn(origin.ownerDocument), event.shiftKey);
  });
  // Tab from a frame or from the browser's own controls sends us no key.
  listenForWindowBlur(listen, () => {
    if (!undo) arrangeFor();
  });
  listen('focusin', (_, origin) => {
    if (isGuard(origin)) return;
    // A menu's Tab handler may give focus back to its button. The browser's step then starts from there.
    const stroke = tab?.deref();
    if (stroke?.eventPhase && !stroke.defaultPrevented) arrangeFor(origin, stroke.shiftKey);
    else restore();
  });
  listen('keyup', (event) => {
    if (isTab(event)) restore();
  });
  listen('pointerdown', restore);
  return restore;
}
