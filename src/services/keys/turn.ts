// Lets the page's own code see a claimed key first, and tells whether any of it used the key.
import {
  defer,
  deliverAfterWindowListeners,
  deliverIfLast,
  isReactListeningOn,
} from '../../runtime/index.js';
import type { Turn } from './types.js';

/** Calls `decide` once, as soon as it is known whether the code that goes first has left the key free. */
export function afterPageListeners(
  event: KeyboardEvent,
  turn: Turn,
  decide: (isFree: boolean) => void,
): void {
  const { edge, waitsForReact, yieldsToAll } = turn;
  let excusesPrevention = turn.ignoresPrevention;
  const isUnprevented = (): boolean => excusesPrevention || !event.defaultPrevented;
  if (!edge) return decide(!yieldsToAll || isUnprevented());

  const path = event.composedPath().slice(0, event.bubbles ? undefined : 1);
  const edgeAt = Math.max(path.indexOf(edge), 0);
  const lastAt = waitsForReact ? Math.max(edgeAt, path.findLastIndex(isReactListeningOn)) : edgeAt;
  let phase: 'outside' | 'inside' | 'decided' = 'outside';

  function finish(isFree: boolean): void {
    phase = 'decided';
    edge?.removeEventListener('keydown', onArrival, true);
    for (const node of path) node.removeEventListener('keydown', onPassing);
    decide(isFree && isUnprevented());
  }

  function onArrival(seen: Event): void {
    if (seen !== event) return;
    phase = 'inside';
    if (!yieldsToAll && event.defaultPrevented) excusesPrevention = true;
  }

  function onPassing(seen: Event): void {
    if (seen !== event) return;
    const node = event.currentTarget!;
    const at = path.indexOf(node);
    if (event.cancelBubble) finish(at > edgeAt && !isReactListeningOn(node));
    else if (at === lastAt) finish(true);
    deliverIfLast(event);
  }

  edge.addEventListener('keydown', onArrival, true);
  for (const node of path) node.addEventListener('keydown', onPassing);
  deliverAfterWindowListeners(event);
  // Delivery came first, so the key was stopped: on its way in, or ahead of our listener.
  defer(() => {
    if (phase === 'decided') return;
    const wasOutside = phase === 'outside' && !yieldsToAll;
    excusesPrevention ||= wasOutside;
    finish(wasOutside);
  });
}
