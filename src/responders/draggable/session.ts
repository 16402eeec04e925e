// The part that a drag by pointer and a drag by keys share: its data, its source, and how it ends.
import { focusedIn } from '../../dom/focus.js';
import {
  defer,
  outerElementsOf,
  rootContainerOf,
  type ResponderInstance,
  type RunningInteraction,
} from '../../runtime/index.js';
import { createAcceptTest, createDropOver } from '../../services/drops/index.js';
import { offerFocusToDragSource } from '../../services/focus/index.js';
import { heldKeys, inputCounts } from '../../services/input/index.js';
import { scrollItemIntoView } from '../../services/items/index.js';
import { pointerTracking, type GestureData } from '../../services/pointers/index.js';
import { reportDrag } from '../drag/report.js';
import type { DragContext } from '../drag/types.js';
import type { DraggableContext, DragSession } from './types.js';

const DRAGGING = 'data-dragging';

/** At most one is under way, since only one gesture runs at a time. */
let current: DragSession | undefined;

type Source = Pick<DragSession, 'data' | 'root' | 'source'>;

/** A drag by keys that has ended, whose source may yet be remounted by the drop. */
let ended: (Source & { stroke: number }) | undefined;

export function beginDragSession(
  dragContext: DragContext,
  interaction: RunningInteraction,
  first: GestureData,
  origin: Element,
): DragSession {
  const context = dragContext as unknown as DraggableContext;
  const { data } = context.props;
  const session: DragSession = {
    context,
    interaction,
    data,
    root: rootContainerOf(first.target),
    source: first.target,
    dropped: false,
    dropOver: createDropOver(data, first.pointerType),
    accepts: createAcceptTest(data),
    report: reportDrag(dragContext, origin, (name) =>
      name === 'onDragEnd' ? { data, dropped: session.dropped } : { data },
    ),
  };
  // A virtual list may unmount the source, and with it the last responder that needs these services.
  interaction.outliveResponder();
  const releaseServices = [pointerTracking(), heldKeys()];
  interaction.onEnd(() => defer(() => releaseServices.forEach((release) => release())));
  current = session;
  ended = undefined;
  session.source.setAttribute(DRAGGING, '');
  session.report.start(first);
  return session;
}

/** Drops, unless it is canceled, and then reports the end. */
export function finishDragSession(session: DragSession, last: GestureData): void {
  current = undefined;
  if (last.canceled) session.dropOver.moveTo(undefined, last);
  else session.dropped = session.dropOver.drop(last);
  session.source.removeAttribute(DRAGGING);
  session.report.end(last);
}

/** Asks for focus on the source of a drag by keys. The focus service decides at once if it runs, and may put it elsewhere. */
function focusSource(target: Element): void {
  offerFocusToDragSource(target);
  if (focusedIn(target.ownerDocument) === target) scrollItemIntoView(target);
}

/** Gives the source focus now, and again if it is remounted before the user does anything else. */
export function giveFocusBack({ source, data, root }: DragSession): void {
  ended = { data, root, source, stroke: inputCounts.strokes };
  if (source.isConnected) focusSource(source);
}

/** Once the user has scrolled, a source that mounts again has only been scrolled back into a virtual list. */
export function forgetEndedDrag(): void {
  ended = undefined;
}

/**
 * Whether a Draggable that mounts is the source of a drag: it has the same data, and the old element has gone. Once
 * the whole app has left the page, as after a test, equal data is a coincidence.
 */
const isSameSource = ({ data, root, source }: Source, instance: ResponderInstance): boolean =>
  data !== undefined &&
  data === instance.committed.data &&
  !source.isConnected &&
  !!root?.isConnected;

/** Call it as a Draggable mounts. It may be the source of a drag, mounted anew. */
export function adoptIfSource(instance: ResponderInstance): void {
  const drag = current ?? (ended?.stroke === inputCounts.strokes ? ended : undefined);
  const target = drag && isSameSource(drag, instance) && outerElementsOf(instance)[0];
  if (!drag || !target) return;
  drag.source.removeAttribute(DRAGGING);
  drag.source = target;
  if (current) target.setAttribute(DRAGGING, '');
  if (!current?.interaction.byPointer) focusSource(target);
}
