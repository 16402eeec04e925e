// A press by mouse, touch or pen, while the pointer is down: its moves, and what interrupts it.
import { encloses } from '../../dom/flat.js';
import { hasBox } from '../../dom/visibility.js';
import { defer, shareListeners } from '../../runtime/index.js';
import {
  contactOf,
  isWindowBlurOf,
  missedRelease,
  RESTING_DRIFT_PX,
  type Contact,
} from '../../services/input/index.js';
import { beginPress, setPhase } from './activePress.js';
import { ruleOutLongPress } from './longPress.js';
import {
  causeOf,
  isOverTarget,
  isOwnPointer,
  isRetained,
  noteTravel,
  shiftBetween,
  type Landing,
  type PointerPress,
} from './pointerPress.js';
import { onClickForPointer, onPointerUp } from './release.js';

const pointerPresses = /* @__PURE__ */ new Set<PointerPress>();

export const pointerListeners = /* @__PURE__ */ shareListeners(pointerPresses, {
  pointerup: onPointerUp,
  pointermove(pointer, move, origin) {
    if (!isOwnPointer(pointer, move)) return;
    const { press, context } = pointer;
    if (missedRelease(pointer.down, move)) return press.interaction.end('canceled');
    if (noteTravel(pointer, move) > RESTING_DRIFT_PX) ruleOutLongPress(press);
    const isInside = isOverTarget(pointer, move, origin) || isRetained(pointer, move);
    setPhase(press, isInside ? 'inside' : 'outside', causeOf(pointer, move));
    if (isInside && press.state.shownOn) context.emitFrom('onPressMove', press.latest);
  },
  pointerdown(pointer, down, origin) {
    if (!contactOf(down)) return;
    const { press, context } = pointer;
    if (isOwnPointer(pointer, down)) return press.interaction.end('canceled');
    // A finger on another Press is independent. Anywhere else it starts a pinch or the like.
    if ((context.find(origin)[0]?.context ?? context) === context) ruleOutLongPress(press);
  },
  pointercancel(pointer, cancel) {
    if (!isOwnPointer(pointer, cancel)) return;
    pointer.press.interaction.end(pointer.byTouch ? 'scroll' : 'canceled');
  },
  // Safari sends no `pointercancel` for a native drag. A Drag around us may yet prevent it.
  dragstart({ press }, event) {
    defer(() => {
      if (!event.defaultPrevented) press.interaction.end('native drag');
    });
  },
  // Android asks for a menu on a long press. If none opens, the finger is still pressing.
  contextmenu({ press, context, byTouch }, { defaultPrevented }) {
    const opensNoMenu = defaultPrevented || context.props.preventContextMenu;
    if (!byTouch || !opensNoMenu) press.interaction.end('context menu');
  },
  blur({ press, target }, blur) {
    if (isWindowBlurOf(target, blur)) press.interaction.end('window blur');
  },
  scroll({ press, target, startRect }, _, scroller) {
    if (scroller === target || !encloses(scroller, target)) return;
    // A target does not move if it is fixed, or if the scroll was just before the press.
    const rect = target.getBoundingClientRect();
    const hasMoved = Math.hypot(...shiftBetween(startRect, rect)) >= 0.5 || !hasBox(rect);
    if (hasMoved) press.interaction.end('scroll');
  },
});

export function pressWithPointer(down: PointerEvent, contact: Contact, landing: Landing): void {
  const { context, target, grabbed, isOnSlop } = landing;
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
  press.onClick = (click) => onClickForPointer(pointer, click);
  if (context.props.preventFocusOnPress) {
    press.interaction.listen('mousedown', (event) => event.preventDefault());
  }
}
