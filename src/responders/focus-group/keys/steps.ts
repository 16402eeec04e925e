// Turns an arrow, Home, End or a page key into a step through a group.
import type { Direction } from '../../../dom/direction.js';
import { isChord } from '../../../dom/events.js';
import { isApple } from '../../../dom/keys.js';
import { isRightToLeft } from '../../../dom/scrolling.js';
import type { FocusGroupProps } from '../types.js';

export interface Step {
  /** In right-to-left text, the Right key goes to the previous item. */
  direction: Direction;
  isSideways?: boolean;
  isPage?: boolean;
  /** For Home and End. In a table they go to the ends of the row, and with Mod to those of the table. */
  toEnd?: 'row' | 'table';
}

const backIf = (isBack: boolean): Direction => (isBack ? 'previous' : 'next');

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
    if (orientation === 'table' && hasOnlyMod)
      return { direction: backIf(key === 'Home'), toEnd: 'table' };
    return isChord(event) ? undefined : { direction: backIf(key === 'Home'), toEnd: 'row' };
  }
  if (isChord(event)) return undefined;
  switch (key) {
    case 'PageUp':
    case 'PageDown':
      return paging ? { direction: backIf(key === 'PageUp'), isPage: true } : undefined;
    case 'ArrowUp':
    case 'ArrowDown':
      return orientation === 'horizontal' ? undefined : { direction: backIf(key === 'ArrowUp') };
    case 'ArrowLeft':
    case 'ArrowRight':
      if (orientation === 'vertical') return undefined;
      return {
        direction: backIf((key === 'ArrowLeft') !== isRightToLeft(target)),
        isSideways: true,
      };
    default:
      return undefined;
  }
}
