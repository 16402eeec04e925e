// What Press's props do to native events.
import { CONTROL, labelledBy, LINK } from '../../dom/elements.js';
import { canBlockScrolling, isChord } from '../../dom/events.js';
import { ancestryBelow, closest, encloses, matches } from '../../dom/flat.js';
import { defer, deliverIfLast, propOrDefault } from '../../runtime/index.js';
import { checkStoppedLink } from './checks.js';
import type { FindPresses, FoundPress, PressContext } from './types.js';

const EVENTS_OF_A_PRESS =
  'pointerdown pointerup mousedown mouseup touchstart touchend keydown keypress keyup click';

/**
 * For `stopPropagation`: stops the events of a press at the target. Returns a function that ends this
 * once the current event is through.
 */
export function stopEventsAt(target: Element): () => void {
  const types = EVENTS_OF_A_PRESS.split(' ');
  const stop = (event: Event): void => {
    event.stopPropagation();
    deliverIfLast(event);
  };
  for (const type of types) {
    target.addEventListener(type, stop, { passive: canBlockScrolling(type) });
  }
  return () => defer(() => types.forEach((type) => target.removeEventListener(type, stop)));
}

/** With `skipControls`: whether input on an element belongs to another control inside the target. */
export function isLeftToControl(context: PressContext, target: Element, origin: Element): boolean {
  if (origin === target || !propOrDefault(context, 'skipControls')) return false;
  if (!matches(target, `${CONTROL},[tabindex]`)) return false;
  const isControl = (at: Element): boolean =>
    at.localName === 'label' ? !!labelledBy(at) : matches(at, CONTROL);
  const control = ancestryBelow(target, origin).find(isControl);
  return !!control && control !== labelledBy(target);
}

/** With `preventDefault`, a plain click does not follow a link. The innermost Press around it decides. */
export function preventLink(click: MouseEvent, origin: Element, find: FindPresses): void {
  const around = find(origin);
  const prevents = ({ context }: FoundPress): boolean =>
    propOrDefault(context, 'preventDefault') !== false;
  const link = around.some(prevents) && closest(origin, LINK);
  if (!link || isChord(click) || click.shiftKey || click.button) return;
  const decider = around.find(({ target }) => encloses(target, link));
  if (!decider?.context.enabled || !prevents(decider)) return;
  const clicked = decider === around[0] ? origin : link;
  if (isLeftToControl(decider.context, decider.target, clicked)) return;
  if (process.env.NODE_ENV !== 'production') checkStoppedLink(link);
  click.preventDefault();
}
