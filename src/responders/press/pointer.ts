// A press by mouse, touch or pen.
import { NATIVE_CONTROL } from '../../dom/elements.js';
import { closest, encloses } from '../../dom/flat.js';
import { covers, hasBox } from '../../dom/visibility.js';
import { batch } from '../../runtime/index.js';
import {
  CLICK_WAIT_MS,
  contactOf,
  elementUnder,
  guardClick,
  isSimulatedForKey,
  missedRelease,
  type Contact,
} from '../../services/input/index.js';
import { beginPress, pressForClick } from './activePress.js';
import { retentionArea, touchArea } from './area.js';
import { cancelOnInterruption, createTravel } from './interruptions.js';
import type { ActivePress, PressHit } from './types.js';

/** A finger that holds still drifts by less than this. */
const LONG_PRESS_DRIFT_PX = 10;

/** A tap's mouse events are aimed afresh, so they may hit what is beside it or what `onPress` uncovered. */
function guardAfterTap(hold: ActivePress, { context, target }: PressHit): void {
  const focused = target.ownerDocument.activeElement;
  const keepsFocus = (): boolean =>
    !!context.props.preventFocusOnPress ||
    (hold.phase === 'pressed' && focused !== target.ownerDocument.activeElement);
  guardClick({
    released: true,
    blocks(event) {
      if (hold.isRefused) event.preventDefault();
      return !event.composedPath().includes(target) || (event.type !== 'click' && keepsFocus());
    },
  });
}

/** Gives a native control the click of a touch on its slop, in place of the one that lands beside it. */
function clickFromSlop(
  up: PointerEvent,
  control: Element,
  hold: ActivePress,
  { context }: PressHit,
): void {
  guardClick({ released: true, blocks: () => true });
  context.defer(() => {
    if (context.state?.hold !== hold) return;
    if (!context.props.preventFocusOnPress) (control as HTMLElement).focus({ preventScroll: true });
    control.dispatchEvent(new MouseEvent('click', up));
    hold.go('pressed');
  });
}

/** `grabbed` is the element that was hit, or for a touch on the slop the nearest part of the target. */
export function pressWithPointer(
  down: PointerEvent,
  contact: Contact,
  press: PressHit,
  grabbed: Element,
  isOnSlop?: boolean,
): void {
  const { context, target } = press;
  const describe = (event: MouseEvent) => context.describe(event, target, contact.device);
  // A second tap can come before the first one's wait for its click is over.
  if (context.state?.hold?.phase === 'awaiting click') context.state.hold.go('pressed');
  const hold = beginPress(context, describe(down), grabbed);
  if (!hold) return;
  const { interaction } = hold;
  const byTouch = contact.device === 'touch';
  const startRect = target.getBoundingClientRect();
  const travel = createTravel(down, target);
  const isForeignDrag = (): boolean => travel.isFar() && !contact.isDragged;
  const isHeld = (event: PointerEvent): boolean =>
    event.pointerId === down.pointerId &&
    hold.phase !== 'awaiting click' &&
    !isSimulatedForKey(event);

  function isHit(event: PointerEvent, origin: Element): boolean {
    const hit = elementUnder(event, origin, target);
    return !!hit && (encloses(target, hit) || context.find(hit)[0]?.context === context);
  }

  const isRetained = ({ clientX, clientY }: PointerEvent): boolean =>
    [startRect, target.getBoundingClientRect()].some(
      (rect) =>
        hasBox(rect) && covers(retentionArea(rect, context.props, byTouch), clientX, clientY),
    );

  interaction.listen('pointermove', (move, origin) => {
    if (!isHeld(move)) return;
    if (missedRelease(down, move)) return interaction.end('canceled');
    if (travel.to(move) > LONG_PRESS_DRIFT_PX) hold.cancelLongPress();
    hold.go(isHit(move, origin) || isRetained(move) ? 'inside' : 'outside', describe(move));
    if (hold.phase === 'inside' && context.state?.started) {
      context.emit('onPressMove', describe(move));
    }
  });

  /** After a drag, other code may swallow the click on its way in. Press only if it arrives. */
  const pressOnArrival = (click: MouseEvent, end: Element): void => {
    const arrive = (): void => batch(() => pressForClick(hold, click));
    end.addEventListener('click', arrive, true);
    context.defer(() => {
      end.removeEventListener('click', arrive, true);
      interaction.end('dragged');
    });
  };

  interaction.listen('pointerup', (up, origin) => {
    if (!isHeld(up)) return;
    const hit = isHit(up, origin);
    travel.to(up);
    if (isForeignDrag() && travel.wasFollowed()) return interaction.end('dragged');
    if (!hit && !isRetained(up)) {
      hold.go('outside', describe(up));
      return interaction.end('outside retention');
    }
    const control = isOnSlop && closest(grabbed, NATIVE_CONTROL);
    const isInSlop = covers(touchArea(startRect, context.props), up.clientX, up.clientY);
    if (control && isInSlop && encloses(target, control)) {
      hold.go('awaiting click', describe(up));
      return clickFromSlop(up, control, hold, press);
    }
    const isGuarded = byTouch || (!hit && context.props.stopPropagation);
    if (isGuarded) guardAfterTap(hold, press);
    // The browser will not click a target that the pointer is only near. A mouse clicks an ancestor.
    const awaitsAncestor = !hit && !isGuarded && isForeignDrag();
    if (!hit && !awaitsAncestor) return hold.go('pressed', describe(up));
    hold.go('awaiting click', describe(up));
    if (awaitsAncestor) interaction.listen('click', pressOnArrival);
    interaction.after(CLICK_WAIT_MS, () => {
      // Chromium drops the click if the child under the mouse was replaced, as by a "pressed" icon.
      // A form or a checkbox in the target still needs it.
      if (hit && !byTouch && !grabbed.isConnected) {
        const init = { ...(describe(up) as MouseEventInit), bubbles: true, cancelable: true };
        origin.dispatchEvent(new MouseEvent('click', { ...init, composed: true, detail: 1 }));
      }
      hold.go('pressed');
    });
  });

  interaction.listen('pointerdown', (event, origin) => {
    if (!contactOf(event)) return;
    if (isHeld(event)) return interaction.end('canceled');
    // A finger on another Press is independent. Anywhere else it starts a pinch or the like.
    if ((context.find(origin)[0]?.context ?? context) === context) hold.cancelLongPress();
  });
  interaction.listen('pointercancel', (event) => {
    if (isHeld(event)) interaction.end(byTouch ? 'scroll' : 'canceled');
  });
  if (context.props.preventFocusOnPress) {
    interaction.listen('mousedown', (event) => event.preventDefault());
  }
  hold.onClick = (click) => {
    if (isForeignDrag()) return pressOnArrival(click, target);
    // With a second button held, the click comes before the `pointerup`.
    pressForClick(hold, click, hold.phase === 'inside' ? describe(click) : undefined);
  };
  cancelOnInterruption(hold, press, startRect, byTouch);
}
