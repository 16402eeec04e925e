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

function pressWithRelease(
  up: PointerEvent,
  origin: Element,
  [down, began]: [PointerEvent, Element],
  find: FindPresses,
): void {
  // A pen on a screen is captured as a finger is. A mouse that is captured is in somebody's gesture.
  const under = up.pointerType === 'pen' ? elementUnder(up, origin) : origin;
  const found = under && find(under)[0];
  if (!found?.context.props.acceptRelease) return;
  const { context, target } = found;
  const contact = contactOf(down);
  const isFromElsewhere = distanceBetween(down, up) > TRAVEL_PX && !encloses(target, began);
  if (!isFromElsewhere || contact?.isDragged || isOnScrollbar(down, began)) return;
  if (isLeftToControl(context, target, under!)) return;

  for (const other of pointerPresses)
    if (other.down === down) other.press.interaction.end('outside retention');
  const pointerType = contact?.device ?? 'mouse';
  const press = beginPress(context, { event: up, target, pointerType }, under!);
  if (!press) return;
  // The browser would click the ancestor that the two elements share.
  if (contact) blockClick(contact);
  setPhase(press, 'awaiting click');
  defer(() => clickAndComplete(press, under!));
}

export function listenForReleases(listen: ListenInOrder, find: FindPresses): void {
  // The first Press may be in the menu that this very pointer opens.
  const opening = currentEvent() as PointerEvent | undefined;
  let held: [down: PointerEvent, origin: Element] | undefined = opening?.buttons
    ? [opening, originOf(opening)]
    : undefined;
  // Before the press on which the pointer went down, or a gesture, hears of its release.
  const first = { order: HISTORY };
  listen(
    'pointerdown',
    (down, origin) => {
      if (down.pointerType !== 'touch') held = [down, origin];
    },
    first,
  );
  listen(
    'pointerup',
    (up, origin) => {
      if (!held || up.pointerType === 'touch') return;
      pressWithRelease(up, origin, held, find);
      held = undefined;
    },
    first,
  );
}
