// A press by mouse, touch or pen.
import { guardClick } from '../shared/clickGuard.js';
import { pageOf, encloses } from '../shared/elements.js';
import { CLICK_WAIT_MS, elementUnder, missedRelease } from '../shared/pointers.js';
import { covers, hasBox, retentionArea } from './area.js';
import { beginHold } from './hold.js';
import type { Hold, PressHit } from './types.js';

/** A finger that holds still drifts by less than this. */
const LONG_PRESS_DRIFT_PX = 10;

export function pressWithPointer(
  down: PointerEvent,
  { context, target }: PressHit,
  grabbed: Element,
): void {
  const start = context.describe(down, target);
  // A second tap can come before the first one's wait for its click is over.
  if (context.state?.hold?.phase === 'awaiting click') context.state.hold.go('pressed');
  const hold = beginHold(context, start, grabbed);
  if (!hold) return;
  const { interaction } = hold;
  const byTouch = start.pointerType === 'touch';
  const startRect = target.getBoundingClientRect();
  const describe = (event: MouseEvent) => context.describe(event, target, start.pointerType);
  const isHeld = (event: PointerEvent): boolean =>
    event.pointerId === down.pointerId && hold.phase !== 'awaiting click';

  function isHit(event: PointerEvent, origin: Element): boolean {
    const hit = elementUnder(event, origin, target);
    return !!hit && (encloses(target, hit) || context.find(hit)[0]?.context === context);
  }

  const isRetained = (event: PointerEvent): boolean =>
    [startRect, target.getBoundingClientRect()].some(
      (rect) => hasBox(rect) && covers(retentionArea(rect, context.props, byTouch), event),
    );

  interaction.listen('pointermove', (event, origin) => {
    if (!isHeld(event)) return;
    if (missedRelease(down, event)) return interaction.end('canceled');
    const drift = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (drift > LONG_PRESS_DRIFT_PX) hold.cancelLongPress();
    hold.go(isHit(event, origin) || isRetained(event) ? 'inside' : 'outside', describe(event));
    if (hold.phase === 'inside' && context.state?.started)
      context.emit('onPressMove', describe(event));
  });

  interaction.listen('pointerup', (event, origin) => {
    if (!isHeld(event)) return;
    const hit = isHit(event, origin);
    if (!hit && !isRetained(event)) {
      hold.go('outside', describe(event));
      return interaction.end('outside retention');
    }
    if (byTouch || (!hit && context.props.stopPropagation))
      guardAfterTap(hold, { context, target });
    // The browser will not click a target that the pointer is only near.
    hold.go(hit ? 'awaiting click' : 'pressed', describe(event));
    interaction.after(CLICK_WAIT_MS, () => {
      // Chromium drops the click if the child under the mouse was replaced, as by a "pressed" icon.
      // A form or a checkbox in the target still needs it.
      if (!byTouch && !grabbed.isConnected) origin.dispatchEvent(new MouseEvent('click', event));
      hold.go('pressed');
    });
  });

  interaction.listen('pointerdown', (event, origin) => {
    if (isHeld(event)) return interaction.end('canceled');
    // A finger on another Press is independent. Anywhere else it starts a pinch or the like.
    if ((context.find(origin)[0]?.context ?? context) === context) hold.cancelLongPress();
  });
  interaction.listen(
    'pointercancel',
    (event) => isHeld(event) && interaction.end(byTouch ? 'scroll' : 'canceled'),
  );
  interaction.listen(
    'mousedown',
    (event) => context.props.preventFocusOnPress && event.preventDefault(),
  );
  // With a second button held, the click comes before the `pointerup`.
  hold.onClick = (click) =>
    hold.go('pressed', hold.phase === 'inside' ? describe(click) : undefined);
  cancelOnInterruption(hold, { context, target }, startRect, byTouch);
}

/** A tap's mouse events are aimed afresh, so they may hit what is beside it or what `onPress` uncovered. */
function guardAfterTap(hold: Hold, { context, target }: PressHit): void {
  const focused = target.ownerDocument.activeElement;
  const keepsFocus = (): boolean =>
    !!context.props.preventFocusOnPress ||
    (hold.phase === 'pressed' && focused !== target.ownerDocument.activeElement);
  guardClick(target, {
    released: true,
    blocks: (event) =>
      !event.composedPath().includes(target) || (event.type !== 'click' && keepsFocus()),
  });
}

function cancelOnInterruption(
  { interaction }: Hold,
  { context, target }: PressHit,
  from: DOMRect,
  byTouch: boolean,
): void {
  // Safari sends no `pointercancel` for a native drag. A Drag around us may yet prevent it.
  interaction.listen('dragstart', (event) => {
    context.defer(() => event.defaultPrevented || interaction.end('native drag'));
  });
  // Android asks for a menu on a long press. If none opens, the finger is still pressing.
  interaction.listen('contextmenu', () => {
    if (!byTouch || !context.props.preventContextMenu) interaction.end('context menu');
  });
  interaction.listen(
    'blur',
    (event) => pageOf(event) === target.ownerDocument && interaction.end('window blur'),
  );
  interaction.listen('scroll', (_, scroller) => {
    if (scroller === target || !encloses(scroller, target)) return;
    // The centre stays put when the target only shrinks, is fixed, or scrolled just before the press.
    const to = target.getBoundingClientRect();
    const shift = Math.hypot(
      to.left + to.right - from.left - from.right,
      to.top + to.bottom - from.top - from.bottom,
    );
    if (shift >= 1 || !hasBox(to)) interaction.end('scroll');
  });
}
