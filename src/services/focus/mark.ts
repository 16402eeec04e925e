// Follows an element that has focus, so that where it stood is known once it has gone.
import { ancestry, matches } from '../../dom/flat.js';
import { isVisible } from '../../dom/visibility.js';
import { flushWatchers, isShown, watchElement } from '../../dom/watch.js';
import { createRole } from '../../runtime/index.js';
import { ancestorPathOf, findGap, type Gap } from './gap.js';
import type { FocusBookmark, FocusMark, KeepsFocus } from './types.js';

/** The role of the responders that are asked when focus is lost inside them. */
export const focusKeeperRole = /* @__PURE__ */ createRole<KeepsFocus>();

export const createBookmark = (element: Element, standInFor?: object): FocusBookmark => ({
  element,
  standInFor,
  responders: focusKeeperRole.around(element),
});

/** Whether an element can no longer have focus. Styles are read only if an attribute hints that it is hidden. */
export function hasGone({ element, goneBy }: FocusMark): boolean {
  if (goneBy || !element.isConnected || matches(element, ':disabled')) return true;
  const mayBeHidden = ancestry(element).some((at) => !isShown(at) || at.hasAttribute('hidden'));
  return mayBeHidden && !isVisible(element);
}

/** `onChange` is called when the element may have gone. */
export function createMark(
  bookmark: FocusBookmark,
  onChange: (mark: FocusMark) => void,
): FocusMark {
  const { element } = bookmark;
  let path = ancestorPathOf(element);
  let gap: Gap | undefined;
  let holders = 0;
  let stopWatching: (() => void) | undefined;

  function follow(records: MutationRecord[]): void {
    if (element.isConnected) {
      path = ancestorPathOf(element);
      gap = undefined;
    } else gap ??= findGap(path, records);
    onChange(mark);
  }

  const mark: FocusMark = {
    ...bookmark,
    hasLeft: false,
    ancestors: () => path.map((step) => step.element),
    gap() {
      flushWatchers();
      return gap;
    },
    hold() {
      holders++;
      if (holders === 1) stopWatching = watchElement(element, follow);
      return () => {
        holders--;
        if (!holders) stopWatching?.();
      };
    },
  };
  return mark;
}
