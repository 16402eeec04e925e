// What Press's props do to native events.
import { encloses } from '../shared/elements.js';
import type { PressContext } from './types.js';

const EVENTS_OF_A_PRESS =
  'pointerdown pointerup mousedown mouseup touchstart touchend keydown keypress keyup click';

/**
 * With `stopPropagation`, stops the events of a press at the target. Returns a function that ends this
 * once the current event is through.
 */
export function confine(context: PressContext, target: Element): (() => void) | undefined {
  if (!context.props.stopPropagation) return undefined;
  const types = EVENTS_OF_A_PRESS.split(' ');
  const stop = (event: Event): void => event.stopPropagation();
  for (const type of types) target.addEventListener(type, stop, { passive: true });
  return () => context.defer(() => types.forEach((type) => target.removeEventListener(type, stop)));
}

/** With `preventDefault`, a plain click does not follow a link in the target. */
export function preventLink(
  click: MouseEvent,
  context: PressContext,
  target: Element,
  origin: Element,
): void {
  const isModified =
    click.altKey || click.ctrlKey || click.metaKey || click.shiftKey || click.button;
  const isOnLink = encloses(target, origin.closest('a[href],area[href]'));
  if (context.props.preventDefault !== false && isOnLink && !isModified) click.preventDefault();
}
