// A press by mouse, touch or pen, while the pointer is down: its moves, and what interrupts it.
import { encloses } from '../../dom/flat.js';
import { hasBox } from '../../dom/visibility.js';
import { shareListeners } from '../../runtime/index.js';
import {
  contactOf,
  followPointer,
  guardClick,
  RESTING_DRIFT_PX,
  type Contact,
} from '../../services/input/index.js';
import { beginPress, setPhase } from './activePress.js';
import { causeOf, isOverTarget, isRetained, noteTravel, shiftBetween } from './area.js';
import { ruleOutLongPress } from './longPress.js';
import { onClickForPointer, onPointerUp } from './release.js';
import type { Landing, PointerPress } from './types.js';

export const pointerPresses = /* @__PURE__ */ new Set<PointerPress>();

export const pointerListeners = /* @__PURE__ */ shareListeners(pointerPresses, {
  pointerdown({ press, context }, down, origin) {
    // A finger on another Press is independent. Anywhere else it starts a pinch or the like.
    const isIndependent = (context.find(origin)[0]?.context ?? context) !== context;
    if (contactOf(down) && !isIndependent) ruleOutLongPress(press);
  },
  scroll({ press, target, startRect }, _, scroller) {
    if (scroller === target || !encloses(scroller, target)) return;
    // A target does not move if it is fixed, or if the scroll was just before the press.
    const rect = target.getBoundingClientRect();
    const hasMoved = Math.hypot(...shiftBetween(startRect, rect)) >= 0.5 || !hasBox(rect);
    if (hasMoved) press.interaction.end('scroll');
  },
});

function onPointerMove(pointer: PointerPress, move: PointerEvent, origin: Element): void {
  const { press, context } = pointer;
  if (noteTravel(pointer, move) > RESTING_DRIFT_PX) ruleOutLongPress(press);
  const isInside = isOverTarget(pointer, move, origin) || isRetained(pointer, move);
  setPhase(press, isInside ? 'inside' : 'outside', causeOf(pointer, move));
  if (isInside && press.state.shownOn) context.emitFrom('onPressMove', press.latest);
}

export function pressWithPointer(down: PointerEvent, contact: Contact, landing: Landing): void {
  const { context, target, grabbed, isOnSlop } = landing;
  const { pending, preventFocusOnPress } = context.props;
  // The click does nothing either, also if it lands beside the target, or the wait is over by then.
  if (pending) guardClick(contact, ({ type }) => type === 'click' || !!preventFocusOnPress);
  // A second tap can come before the first one's click.
  const earlier = context.state?.active;
  if (earlier?.phase === 'awaiting click') setPhase(earlier, 'pressed');
  // Before `data-pressed` is set, so that a button that shrinks keeps its edge.
  const startRect = target.getBoundingClientRect();
  const press = beginPress(context, { event: down, target, pointerType: contact.device }, grabbed);
  if (!press) return;
  const byTouch = contact.device === 'touch';
  const pointer: PointerPress = {
    context,
    target,
    grabbed,
    isOnSlop,
    press,
    down,
    contact,
    byTouch,
    startRect,
    rectAtFirstMove: undefined,
    hasTravelled: false,
    wasFollowed: false,
  };
  pointerPresses.add(pointer);
  press.interaction.onEnd(() => pointerPresses.delete(pointer));
  press.interaction.onEnd(
    followPointer(down, target, {
      move: (move, origin) => onPointerMove(pointer, move, origin),
      up: (up, origin) => onPointerUp(pointer, up, origin),
      cancel: press.interaction.end,
      preventsMenu: () => !!context.props.preventContextMenu,
    }),
  );
  press.onClick = (click) => onClickForPointer(pointer, click);
  if (preventFocusOnPress) {
    press.interaction.listen('mousedown', (event) => event.preventDefault());
  }
}
