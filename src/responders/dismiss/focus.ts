// Dismisses when focus moves outside. Focus that the browser moves for a press is left to that press.
import { isNativelyDisabled } from '../../dom/elements.js';
import { currentEvent, isTab } from '../../dom/events.js';
import { encloses } from '../../dom/flat.js';
import { focusedIn, isGuard, topPageOf } from '../../dom/focus.js';
import { batch, type ListenInOrder } from '../../runtime/index.js';
import {
  contactsAt,
  followsInput,
  inputCounts,
  lastPressedElement,
  mouseDownUnderWay,
} from '../../services/input/index.js';
import {
  continuesOpeningClick,
  sideOf,
  topLayerFor,
  type DismissableLayer,
} from '../../services/layers/index.js';

/** The stroke that each Dismiss is done with: the press that dismissed it, or that was down as it opened. */
const ignoredStrokes = /* @__PURE__ */ new WeakMap<object, number>();

export function ignoreFocusOfThisPress(context: object): void {
  ignoredStrokes.set(context, inputCounts.strokes);
}

const isPointerPressing = (time: number): boolean =>
  !!mouseDownUnderWay() || contactsAt(time).some(({ stroke }) => stroke === inputCounts.strokes);

export function noteOpening(context: object): void {
  const event = currentEvent();
  const isDown = /^(pointer|mouse)down/.test(event?.type ?? '');
  if (isDown || isPointerPressing(event?.timeStamp ?? performance.now())) {
    ignoreFocusOfThisPress(context);
  }
}

/** Whether the browser is moving focus for a press that does not dismiss the layer. */
function isMovedByHarmlessPress(layer: DismissableLayer, focused: Element): boolean {
  const down = mouseDownUnderWay();
  if (down?.contact && continuesOpeningClick(layer, down.contact, down.clickCount)) return true;
  // A press on something that cannot take focus focuses its nearest ancestor that can. A disabled control gets
  // no `mousedown` for that.
  const pointedAt = lastPressedElement();
  const pressed =
    down?.target ?? (pointedAt && isNativelyDisabled(pointedAt) ? pointedAt : undefined);
  return !!pressed && encloses(focused, pressed) && sideOf(layer, pressed) !== 'outside';
}

function onFocusMoved(event: Event, focused: Element): void {
  const layer = topLayerFor('focus');
  if (!layer) return;
  const { context } = layer;
  const side = sideOf(layer, focused);
  const isPressOver = !isPointerPressing(event.timeStamp) && (side === 'inside' || !followsInput());
  if (isPressOver) ignoredStrokes.delete(context);
  if (side !== 'outside' || isMovedByHarmlessPress(layer, focused)) return;
  const report = (): void => {
    const isIgnored = ignoredStrokes.get(context) === inputCounts.strokes;
    if (!isIgnored && context.enabled) layer.report('focus', event, focused);
  };
  // A press outside says so itself, unless it comes to nothing.
  const press = layer.pendingPress;
  if (press) press.onEnd(report);
  else report();
}

/** Tab may take focus out of the page or into a frame. No `focusin` follows, so look a task later. */
function followTab(listen: ListenInOrder): () => void {
  let tab: KeyboardEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function check(stroke: KeyboardEvent, from: Element): void {
    const layer = topLayerFor('focus');
    if (!layer || !from.isConnected || stroke.defaultPrevented) return;
    // A window that the user switches away from keeps its focused element, and so does Firefox's after Tab.
    const page = topPageOf(from);
    const focused = (stroke.altKey || page.hasFocus()) && focusedIn(page);
    const hasLeft = focused
      ? sideOf(layer, focused) === 'outside'
      : sideOf(layer, from) !== 'outside';
    if (hasLeft) layer.report('focus', stroke, from, 'keyboard');
  }

  listen('keydown', (event) => {
    tab = isTab(event) ? event : undefined;
  });
  listen('focusout', (_, from) => {
    const stroke = tab;
    tab = undefined;
    if (stroke) timer = setTimeout(() => batch(() => check(stroke, from)));
  });
  listen('focusin', () => clearTimeout(timer));
  for (const type of ['keyup', 'pointerdown'] as const) {
    listen(type, () => {
      tab = undefined;
    });
  }
  return () => clearTimeout(timer);
}

export function followFocusOut(listen: ListenInOrder): () => void {
  // Coming back to the window focuses again what had focus. That is no move.
  let kept: WeakRef<Element> | undefined;
  listen('focusout', (_, origin) => {
    kept = focusedIn(origin.ownerDocument) === origin ? new WeakRef(origin) : undefined;
  });
  listen('focusin', (event, origin) => {
    const hasMoved = !isGuard(origin) && kept?.deref() !== origin;
    kept = undefined;
    if (hasMoved) onFocusMoved(event, origin);
  });
  return followTab(listen);
}
