// A drag by keys: lifting, choosing a place, and dropping.
import { directionOfTab } from '../../dom/direction.js';
import { isTab } from '../../dom/events.js';
import { isSuspended } from '../../dom/visibility.js';
import { watchElement } from '../../dom/watch.js';
import { swallow, withhold, type FindResponders } from '../../runtime/index.js';
import { droppables, lastDroppableGone } from '../../services/drops/index.js';
import { beforeFocusIsReplaced, type FocusTarget } from '../../services/focus/index.js';
import { contactOf, listenForWindowBlur, muteHeldKey } from '../../services/input/index.js';
import { scrollItemIntoView } from '../../services/items/index.js';
import { claimAround, type Claim } from '../../services/keys/index.js';
import { ARROWS, dragKind } from '../drag/kind.js';
import { dataForKey } from '../drag/report.js';
import type { DragContext } from '../drag/types.js';
import { createAnnouncer } from './announce.js';
import { stopAtEnd, stopForArrow, stopForTab } from './keyPlaces.js';
import { stopLastLayoutWatch, watchLayout } from './layout.js';
import { isLiftKey, liftsFrom } from './liftKey.js';
import { followReusedPlace } from './reusedPlace.js';
import { beginDragSession, finishDragSession } from './session.js';
import { withoutSlides } from './slides.js';
import { focusSource, focusTargetOf } from './source.js';
import type { Stop } from './stops.js';
import type { DraggableProps, DragSession } from './types.js';

/**
 * A drag outlives its source, but not the view that it was in: it would keep the keys from the next one. Returns a
 * function that checks this now, and tells whether it has ended the drag.
 */
function endWithView(session: DragSession): () => boolean {
  const { interaction } = session;
  let focused: Element;
  let stopWatching: (() => void) | undefined;

  function check(): boolean {
    const { root, source } = session;
    const isGone = source.isConnected
      ? isSuspended(source)
      : !root?.isConnected || !droppables.size;
    if (isGone) interaction.end('target lost');
    else if (source.isConnected && !focused.isConnected) {
      // The handle has been rendered anew.
      watch();
      focusSource(session);
    }
    return isGone;
  }

  function watch(): void {
    stopWatching?.();
    focused = focusTargetOf(session);
    stopWatching = watchElement(focused, check);
  }

  watch();
  interaction.onEnd(session.sourceReplaced.subscribe(watch));
  interaction.onEnd(lastDroppableGone.subscribe(() => queueMicrotask(check)));
  interaction.onEnd(() => stopWatching?.());
  return check;
}

/** Focus may only go from the source where a group or a scope puts it, once the source has gone. */
function endWithFocus(session: DragSession): void {
  const { interaction } = session;
  let replacement: FocusTarget | undefined;
  interaction.onEnd(beforeFocusIsReplaced.subscribe((target) => (replacement = target)));
  interaction.listen('focusin', (_, focused) => {
    if (focused !== focusTargetOf(session) && focused !== replacement)
      interaction.end('focus moved');
    replacement = undefined;
  });
  listenForWindowBlur(interaction.listen, () => interaction.end('window blur'));
}

function lift(context: DragContext, target: Element, focused: Element, down: KeyboardEvent): void {
  const interaction = context.begin({ target });
  if (!interaction) return;
  if (!interaction.takeOwnership()) return interaction.end('ownership');
  stopLastLayoutWatch();
  const first = dataForKey(down, target);
  const session = beginDragSession(context, interaction, first, focused);
  const layout = watchLayout(session);
  const announcer = createAnnouncer(session);
  const endIfViewIsGone = endWithView(session);
  let lastBox = target.getBoundingClientRect();
  let stopFollowingPlace: (() => void) | undefined;
  /** The key that ends it, if one does. */
  let ending: KeyboardEvent | undefined;

  function reveal(element: Element): void {
    withoutSlides(() => {
      scrollItemIntoView(element);
      lastBox = element.getBoundingClientRect();
    });
  }

  function goTo(find: () => Stop | undefined, event: KeyboardEvent): void {
    const stop = withoutSlides(find);
    if (!stop || (!stop.place && !session.dropOver.place)) return;
    session.report.move(dataForKey(event, session.source));
    stopFollowingPlace?.();
    stopFollowingPlace = stop.place && followReusedPlace(session, stop.place, event);
    reveal(stop.row.target);
    layout.moveTo(stop.place, event);
    announcer.announce('dragmove', stop.place);
  }

  function onKey(event: KeyboardEvent): void {
    layout.catchUp();
    if (endIfViewIsGone()) return;
    const { key, altKey, metaKey, repeat } = event;
    const { props } = session.context;
    const arrow = ARROWS[key];
    if (/^( |Enter|Escape)$/.test(key) || isLiftKey(event, props)) {
      if (repeat) return swallow(event);
      ending = event;
      interaction!.end(key === 'Escape' ? 'canceled' : undefined);
      muteHeldKey();
    } else if (isTab(event)) goTo(() => stopForTab(session, directionOfTab(event)), event);
    // With these, an arrow goes through the browser's history.
    else if (altKey || metaKey) return withhold(event);
    else if (key === 'Home' || key === 'End')
      goTo(() => stopAtEnd(session, key === 'Home' ? 'first' : 'last'), event);
    else if (!arrow) return withhold(event);
    else if (props.lockAxis !== (arrow[0] ? 'y' : 'x'))
      goTo(() => stopForArrow(session, arrow, lastBox), event);
    swallow(event);
  }

  session.sourceMoved.subscribe((place) => {
    reveal(session.source);
    announcer.announceMoved(place);
  });
  interaction.listen('keydown', onKey);
  interaction.listen('pointerdown', (event) => {
    if (contactOf(event)) interaction.end('canceled');
  });
  endWithFocus(session);
  interaction.onEnd(() => {
    const canceled = !ending || ending.key === 'Escape';
    stopFollowingPlace?.();
    layout.finish();
    const place = canceled ? undefined : session.dropOver.place;
    const last = { ...dataForKey(ending ?? {}, session.source), canceled };
    finishDragSession(session, last, { isOnSource: true, givesFocusBack: !!ending });
    announcer.announce('dragend', place);
  });
  muteHeldKey();
  announcer.announce('dragstart');
}

export function claimLiftKey(
  event: KeyboardEvent,
  origin: Element,
  find: FindResponders<DraggableProps, unknown>,
): Claim | undefined {
  const [found] = find(origin);
  if (!found?.context.enabled || event.repeat) return undefined;
  if (!isLiftKey(event, found.context.props) || !liftsFrom(origin, found)) return undefined;
  const context = found.context.instance.contextFor(dragKind);
  if (context.state) return undefined;
  const take = (): void => lift(context, found.target, origin, event);
  return { ...claimAround(context, origin, take), yieldsToSearch: true };
}
