// Which Draggable is the source of a drag, while React remounts and reuses elements, and giving it focus.
import { findAll } from '../../dom/flat.js';
import { focusedIn, focusWithoutScrolling } from '../../dom/focus.js';
import { outerElementsOf, type ResponderInstance } from '../../runtime/index.js';
import { offerFocusToDragSource } from '../../services/focus/index.js';
import { scrollItemIntoView } from '../../services/items/index.js';
import { hasScrolledSince } from './boxes.js';
import { withoutSlides } from './slides.js';
import type { DraggableProps, DragSource } from './types.js';

export const handlesIn = (target: Element, { handle }: DraggableProps): Element[] =>
  handle ? findAll(target, handle) : [];

/** The element that keeps the focus: the handle that had it, or else the source. */
export const focusTargetOf = ({ source, context, handleIndex }: DragSource): Element =>
  handlesIn(source, context.props)[handleIndex] ?? source;

/** Asks for focus on the source. The focus service decides at once if it runs, and may put it elsewhere. */
export function focusSource(drag: DragSource, earlier?: Element): void {
  const target = focusTargetOf(drag);
  const page = target.ownerDocument;
  // An element that React has reused for another row has kept the focus.
  if (earlier && focusedIn(page) === earlier) focusWithoutScrolling(target);
  else offerFocusToDragSource(target);
}

/** At the end the source comes back into view too. During the drag, the place must stay there. */
export function returnToSource(drag: DragSource, earlier?: Element): void {
  focusSource(drag, earlier);
  if (focusedIn(drag.source.ownerDocument) === focusTargetOf(drag))
    withoutSlides(() => scrollItemIntoView(drag.source));
}

/** Rows that are keyed by their index trade their data and their text. Rows whose data is their index keep their text. */
const isReused = ({ context, data, source, text }: DragSource): boolean =>
  context.props.data !== data && source.textContent !== text;

/** Whether a virtual list has scrolled the source away, and shows another row in its element. */
export const isScrolledOut = (drag: DragSource): boolean =>
  drag.source.isConnected && isReused(drag) && hasScrolledSince(drag.scrolls, drag.source);

/** The target of a Draggable that has just been committed, if that now stands for the source of a drag. */
export function findSameSource(drag: DragSource, instance: ResponderInstance): Element | undefined {
  const { data, root, source, context, text } = drag;
  const isOwn = instance === context.instance;
  // Once the whole app has left the page, as after a test, equal data is a coincidence.
  if (data !== instance.committed.data || (data === undefined && !isOwn) || !root?.isConnected)
    return undefined;
  const [target] = outerElementsOf(instance);
  if (!source.isConnected) return target;
  return isReused(drag) && target?.textContent === text ? target : undefined;
}
