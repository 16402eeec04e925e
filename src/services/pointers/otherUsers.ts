// What shows that a pointer on a gesture's target belongs to the browser, or to other code.
import { isField } from '../../dom/elements.js';
import { ancestry, closest, findAll, matches } from '../../dom/flat.js';
import { isOnScrollbar, isRightToLeft } from '../../dom/scrolling.js';
import { hasHandler } from '../../runtime/index.js';

/** The size of the corner by which CSS `resize` works. */
const RESIZER_PX = 16;

function isOnResizer({ clientX, clientY }: PointerEvent, element: Element): boolean {
  const { resize, overflow } = getComputedStyle(element);
  if (!resize || resize === 'none' || overflow === 'visible') return false;
  const { left, right, bottom } = element.getBoundingClientRect();
  const fromSide = isRightToLeft(element) ? clientX - left : right - clientX;
  return fromSide <= RESIZER_PX && bottom - clientY <= RESIZER_PX;
}

/** Whether the browser uses a moving pointer itself: to select in a field, or to move a thumb or a corner. */
export const isForBrowser = (down: PointerEvent, grabbed: Element): boolean =>
  isField(grabbed) ||
  matches(grabbed, 'input[type=range]') ||
  isOnResizer(down, grabbed) ||
  isOnScrollbar(down, grabbed);

const SLIDER = '[role=slider],input[type=range]';

/** A slider's rail and its fill lie this near to the element that holds its thumb. */
const RAIL_DEPTH = 3;

/** The slider that an element is part of. The role is often on the thumb alone, so its rail counts too. */
export const sliderAround = (grabbed: Element): Element | undefined =>
  closest(grabbed, SLIDER) ??
  ancestry(grabbed)
    .slice(0, RAIL_DEPTH)
    .find((at) => findAll(at, `:scope>:is(${SLIDER}),:scope>*>:is(${SLIDER})`).length);

/** After the page's turn: whether a slider's own code prevented, stopped or captured a `pointerdown`. */
export function wasTakenBy(slider: Element, down: PointerEvent, grabbed: Element): boolean {
  // An event that is over by now was stopped where we do not listen.
  if (down.defaultPrevented || down.cancelBubble || !down.eventPhase) return true;
  const parent = ancestry(grabbed).find((at) => at.hasPointerCapture?.(down.pointerId));
  if (!parent) return false;
  // The browser captures every touch for the element that it lands on, so there only a handler can tell.
  const isImplicit = down.pointerType === 'touch' && parent === grabbed;
  return !isImplicit || (matches(slider, SLIDER) && hasHandler(slider, 'onPointerDown'));
}
