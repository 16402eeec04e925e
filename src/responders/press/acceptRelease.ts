// With `acceptRelease`, a mouse or a pen that went down elsewhere presses by coming up over the target.
import { currentEvent, distanceBetween, originOf } from '../../dom/events.js';
import { encloses } from '../../dom/flat.js';
import { isOnScrollbar } from '../../dom/scrolling.js';
import { defer, HISTORY, type ListenInOrder } from '../../runtime/index.js';
import { blockClick, contactOf, elementUnder } from '../../services/input/index.js';
import { beginPress, clickAndComplete, setPhase } from './activePress.js';
import { TRAVEL_PX } from './area.js';
import { isLeftToControl } from './native.js';
import { pointerPresses } from './pointer.js';
import type { FindPresses } from './types.js';

/** The mouse or the pen that is down. Its contact will not do, since that may have begun before we listened. */
interface Stroke {
  down: PointerEvent;
  began: Element;
  hasTravelled?: boolean;
}

function pressWithRelease(
  up: PointerEvent,
  origin: Element,
  { down, began }: Stroke,
  find: FindPresses,
): void {
  // A pen on a screen is captured as a finger is. A mouse that is captured is in somebody's gesture.
  const under = (up.pointerType === 'pen' && elementUnder(up, origin)) || origin;
  const [found] = find(under);
  if (!found?.context.props.acceptRelease) return;
  const { context, target } = found;
  const contact = contactOf(down);
  if (encloses(target, began) || contact?.isDragged || isOnScrollbar(down, began)) return;
  if (isLeftToControl(context, target, under)) return;

  for (const other of pointerPresses) {
    if (other.down === down) other.press.interaction.end('outside retention');
  }
  const press = beginPress(
    context,
    { event: up, target, pointerType: contact?.device ?? 'mouse' },
    under,
  );
  if (!press) return;
  // The browser would click the ancestor that the two elements share.
  if (contact) blockClick(contact);
  setPhase(press, 'awaiting click');
  defer(() => {
    // The item's own `onClick` may remove it at once.
    press.interaction.listen('click', () => setPhase(press, 'pressed'));
    clickAndComplete(press, under);
  });
}

export function listenForReleases(listen: ListenInOrder, find: FindPresses): void {
  // The first Press may be in the menu that this very pointer opens.
  const opening = currentEvent() as PointerEvent | undefined;
  let stroke: Stroke | undefined = opening?.buttons
    ? { down: opening, began: originOf(opening) }
    : undefined;

  function follow(event: PointerEvent, origin: Element): void {
    if (event.pointerType === 'touch') return;
    if (event.type === 'pointerdown') stroke = { down: event, began: origin };
    if (!stroke) return;
    stroke.hasTravelled ||= distanceBetween(stroke.down, event) > TRAVEL_PX;
    if (event.type !== 'pointerup') return;
    if (stroke.hasTravelled) pressWithRelease(event, origin, stroke, find);
    stroke = undefined;
  }
  // Before the press on which the pointer went down, or a gesture, hears of its release.
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    listen(type, follow, { order: HISTORY });
}
