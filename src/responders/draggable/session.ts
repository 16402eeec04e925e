// The part that a drag by pointer and a drag by keys share: its data, its source, and how it ends.
import { focusedIn } from '../../dom/focus.js';
import {
  batch,
  createSignal,
  defer,
  rootContainerOf,
  type ResponderInstance,
  type RunningInteraction,
} from '../../runtime/index.js';
import { createAcceptTest, createDropOver } from '../../services/drops/index.js';
import { heldKeys, inputCounts } from '../../services/input/index.js';
import { pointerTracking, type GestureData } from '../../services/pointers/index.js';
import { dragKind } from '../drag/kind.js';
import { reportDrag } from '../drag/report.js';
import type { DragContext } from '../drag/types.js';
import { noteScrollsAround } from './boxes.js';
import {
  findSameSource,
  focusSource,
  focusTargetOf,
  handlesIn,
  isScrolledOut,
  returnToSource,
} from './source.js';
import type { DraggableContext, DragSession } from './types.js';

const DRAGGING = 'data-dragging';

/** At most one is under way, since only one gesture runs at a time. */
let current: DragSession | undefined;

/** A drag that has ended, whose source may yet be remounted by the drop. Focus or the preview then goes to the new one. */
let ended: { session: DragSession; stroke: number; givesFocusBack: boolean } | undefined;

export function beginDragSession(
  dragContext: DragContext,
  interaction: RunningInteraction,
  first: GestureData,
  origin: Element,
): DragSession {
  const context = dragContext as unknown as DraggableContext;
  const { data } = context.props;
  const focused = focusedIn(origin.ownerDocument);
  const isByKeys = first.pointerType === 'keyboard';
  const handleIndex = handlesIn(first.target, context.props).indexOf(isByKeys ? origin : focused!);
  const session: DragSession = {
    context,
    interaction,
    data,
    hadFocus: isByKeys || focused === first.target || handleIndex >= 0,
    handleIndex,
    root: rootContainerOf(first.target),
    source: first.target,
    text: first.target.textContent,
    scrolls: noteScrollsAround(first.target, new Map()),
    dropped: false,
    dropOver: createDropOver(data, first.pointerType),
    accepts: createAcceptTest(data),
    sourceMoved: createSignal(),
    sourceReplaced: createSignal(),
    report: reportDrag(dragContext, origin, {
      // A remounted source has the latest handlers. Those of the old one would see the state from before the move.
      contextFor: (name) =>
        (name === 'onDragChange' || session.context.props[name] || !context.props[name]
          ? session.context
          : context) as unknown as DragContext,
      more: (name) => (name === 'onDragEnd' ? { data, dropped: session.dropped } : { data }),
    }),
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

interface Ending {
  /** Whether it is let go where the source is, which has no place. */
  isOnSource: boolean;
  givesFocusBack?: boolean;
}

/** Drops, unless it is canceled, and then reports the end. */
export function finishDragSession(
  session: DragSession,
  last: GestureData,
  { isOnSource, givesFocusBack = false }: Ending,
): void {
  current = undefined;
  if (session.hadFocus || session.context.props.animate)
    ended = { session, stroke: inputCounts.strokes, givesFocusBack };
  if (givesFocusBack && session.source.isConnected) returnToSource(session);
  if (last.canceled) session.dropOver.moveTo(undefined, last);
  else session.dropped = session.dropOver.drop(last) || (isOnSource && !!session.movedFor);
  session.source.removeAttribute(DRAGGING);
  session.report.end(last);
}

/** Once the user has scrolled, a source that mounts again has only been scrolled back into a virtual list. */
export function forgetEndedDrag(): void {
  ended = undefined;
}

/** From then on, the source counts as unmounted. */
function letGoIfScrolledOut(session: DragSession): void {
  if (!isScrolledOut(session)) return;
  session.source.removeAttribute(DRAGGING);
  // An element that is not in the page stands for it.
  session.source = session.source.ownerDocument.createElement('div');
  session.source.textContent = session.text;
  session.sourceReplaced.emit();
}

/** Call it after each commit of a Draggable. It may be the source of a drag, mounted anew. */
export function adoptIfSource(instance: ResponderInstance): void {
  if (ended?.stroke !== inputCounts.strokes) ended = undefined;
  const session = current ?? ended?.session;
  if (!session) return;
  if (instance === session.context.instance) {
    if (instance.committed.disabled) return session.interaction.end('disabled');
    // Another Draggable of the same commit may yet turn out to be the source.
    if (instance.committed.data !== session.data) queueMicrotask(() => letGoIfScrolledOut(session));
  }
  const target = instance.enabled && findSameSource(session, instance);
  if (!target) return;
  const { source, context } = session;
  const earlier = focusTargetOf(session);
  session.source = target;
  session.context = instance.contextFor(dragKind) as unknown as DraggableContext;
  source.removeAttribute(DRAGGING);
  if (current) {
    target.setAttribute(DRAGGING, '');
    if (context !== session.context) batch(() => handOver(context, session));
  }
  session.sourceReplaced.emit();
  if (ended?.givesFocusBack) returnToSource(session, earlier);
  else if (session.hadFocus) focusSource(session, earlier);
}

/** The state hooks above each of the two are told. One that is still mounted has become another row. */
function handOver(from: DraggableContext, { context, source }: DragSession): void {
  const method = from.enabled ? 'emitState' : 'showState';
  from[method]('onDragChange', false, source);
  context[method]('onDragChange', true, source);
}
