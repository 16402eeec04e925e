// Keeps a finger from scrolling the page along the gesture's axis, without setting any style.
import type { Interaction, Listen } from '../../runtime/types.js';
import { parentOf } from '../shared/elements.js';

/** A browser lets a `touchmove` be cancelled only if an active listener was there before the touch. */
export function keepTouchesCancelable(listen: Listen): void {
  listen('touchmove', () => {}, { active: true });
}

/** `manipulation`, which many style resets set, says nothing about which way to pan. */
function hasOwnTouchAction(grabbed: Element, target: Element): boolean {
  for (let at: Element | undefined = grabbed; at; at = at === target ? undefined : parentOf(at)) {
    const { touchAction = '' } = getComputedStyle(at);
    if (/pan-/.test(touchAction) && !/pan-x pan-y/.test(touchAction)) return true;
  }
  return false;
}

/** Cancels scrolling while `isOurs`, unless the user's `touch-action` has already settled what pans. */
export function holdTouch(
  interaction: Interaction,
  grabbed: Element,
  target: Element,
  isOurs: () => boolean,
): void {
  if (hasOwnTouchAction(grabbed, target)) return;
  const prevent = (event: Event): unknown => event.cancelable && isOurs() && event.preventDefault();
  // Touch events stay with the grabbed element, and no longer reach the root once it is removed.
  grabbed.addEventListener('touchmove', prevent, { passive: false });
  interaction.onEnd(() => grabbed.removeEventListener('touchmove', prevent));
}
