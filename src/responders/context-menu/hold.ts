// A finger or a pen that is held. iOS sends no event for it, and others send one at a time of their own.
import { isField } from '../../dom/elements.js';
import { distanceBetween } from '../../dom/events.js';
import { preventTouchCallout } from '../../dom/touchCallout.js';
import { HISTORY, listen, readService } from '../../runtime/index.js';
import {
  blockClick,
  contactsAt,
  followPointer,
  LONG_PRESS_MS,
  primaryContactOf,
  RESTING_DRIFT_PX,
  waitForInput,
} from '../../services/input/index.js';
import { menuRequests, noteAnswered, requestMenu } from './request.js';
import type { MenuContext } from './types.js';

/** Answers the browser's own `contextmenu`, if it is for a hold. Tells whether it was. */
export function finishHold(): boolean {
  const open = readService(menuRequests).openHoldEarly;
  open?.();
  return !!open;
}

/** iOS may still select under a finger whose menu has opened: in the target, or in the menu. Both may unmount. */
function preventCalloutUntilLifted({ pointerId }: PointerEvent, target: Element): void {
  const stop = (): void => stops.splice(0).forEach((stopOne) => stopOne());
  const stops = [
    ...[target, target.ownerDocument.documentElement].map(preventTouchCallout),
    ...(['pointerup', 'pointercancel'] as const).map((type) =>
      listen(type, (end) => end.pointerId === pointerId && stop()),
    ),
    // A first finger shows that the release was lost.
    listen('pointerdown', ({ isPrimary }) => isPrimary && stop()),
  ];
}

export function followHold(
  down: PointerEvent,
  context: MenuContext,
  target: Element,
  origin: Element,
): void {
  const contact = primaryContactOf(down);
  if (!contact || contact.device === 'mouse' || contact.stopsMomentumScroll || isField(origin))
    return;
  // A second finger is part of another gesture.
  if (contactsAt(down.timeStamp).some((other) => other !== contact && other.upAt === undefined))
    return;
  const cause = { event: down, target, pointerType: contact.device };
  const hold = context.begin(cause);
  if (!hold) return;

  const open = (): void => {
    // Ownership ends the press, and any drag that has not started.
    const isFree = hold.takeOwnership();
    if (isFree && contact.upAt === undefined) preventCalloutUntilLifted(down, target);
    hold.end();
    if (!isFree) return;
    blockClick(contact);
    noteAnswered();
    requestMenu(context, cause, origin);
  };
  const move = (event: PointerEvent): void => {
    if (distanceBetween(down, event) >= RESTING_DRIFT_PX) hold.end('moved');
  };
  hold.onEnd(followPointer(down, origin, { move, up: () => hold.end(), cancel: hold.end }));
  // On a busy page the release can come before the timer, so its time stamp decides, before a Press hears it.
  hold.listen(
    'pointerup',
    ({ pointerId, timeStamp }) => {
      if (pointerId === down.pointerId && timeStamp - down.timeStamp >= LONG_PRESS_MS) open();
    },
    { order: HISTORY },
  );
  hold.listen('pointerdown', () => hold.end('second finger'));
  waitForInput(hold, LONG_PRESS_MS, open);
  hold.onEnd(preventTouchCallout(target));
  const requests = readService(menuRequests);
  requests.openHoldEarly = open;
  hold.onEnd(() => {
    requests.openHoldEarly = undefined;
  });
}
