// What an arrow, Home, End or a page key asks of a group.
import { isChord } from '../../../dom/events.js';
import { isApple } from '../../../dom/keys.js';
import { isRightToLeft } from '../../../dom/scrolling.js';
import type { FocusGroupProps } from '../types.js';

export interface Step {
  /** Towards the first item. In right-to-left text, that is the Right key. */
  backwards: boolean;
  isSideways?: boolean;
  isPage?: boolean;
  /** For Home and End. In a table they go to the ends of the row, and with Mod to those of the table. */
  toEnd?: 'row' | 'table';
}

/** Nothing for a key that the group leaves alone. */
export function stepFor(
  event: KeyboardEvent,
  props: FocusGroupProps,
  target: Element,
): Step | undefined {
  const { key, ctrlKey, metaKey, altKey } = event;
  const { orientation, paging = orientation === 'table' } = props;
  const hasOnlyMod = !altKey && (isApple() ? metaKey && !ctrlKey : ctrlKey && !metaKey);
  if (key === 'Home' || key === 'End') {
    if (orientation === 'table' && hasOnlyMod) return { backwards: key === 'Home', toEnd: 'table' };
    return isChord(event) ? undefined : { backwards: key === 'Home', toEnd: 'row' };
  }
  if (isChord(event)) return undefined;
  switch (key) {
    case 'PageUp':
    case 'PageDown':
      return paging ? { backwards: key === 'PageUp', isPage: true } : undefined;
    case 'ArrowUp':
    case 'ArrowDown':
      return orientation === 'horizontal' ? undefined : { backwards: key === 'ArrowUp' };
    case 'ArrowLeft':
    case 'ArrowRight':
      if (orientation === 'vertical') return undefined;
      return { backwards: (key === 'ArrowLeft') !== isRightToLeft(target), isSideways: true };
    default:
      return undefined;
  }
}
