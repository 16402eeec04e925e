// A drag by keys: lifting, choosing a place, and dropping.
import { directionOfTab } from '../../dom/direction.js';
import { isTab } from '../../dom/events.js';
import { watchElement } from '../../dom/watch.js';
import { swallow } from '../../runtime/index.js';
import { droppables, lastDroppableGone, type DropPlace } from '../../services/drops/index.js';
import { contactOf, listenForWindowBlur, muteHeldKey } from '../../services/input/index.js';
import { scrollItemIntoView } from '../../services/items/index.js';
import { claimAround, type Claim } from '../../services/keys/index.js';
import { ARROWS, dragKind } from '../drag/kind.js';
import { dataForKey } from '../drag/report.js';
import type { DragContext } from '../drag/types.js';
import { createAnnouncer } from './announce.js';
import { placeForArrow, placeForTab } from './keyPlaces.js';
import { isLiftKey } from './liftKey.js';
import { beginDragSession, finishDragSession, giveFocusBack } from './session.js';
import type { DraggableContext } from './types.js';

function lift(context: DragContext, target: Element, down: KeyboardEvent): void {
  const interaction = context.begin({ target });
  if (!interaction) return;
  if (!interaction.takeOwnership()) return interaction.end('ownership');
  const session = beginDragSession(context, interaction, dataForKey(down, target), target);
  const announce = createAnnouncer(session);
  let lastBox = target.getBoundingClientRect();
  /** The key that ends it, if one does. */
  let ending: KeyboardEvent | undefined;

  function goTo(place: DropPlace | undefined, event: KeyboardEvent): void {
    if (!place) return;
    session.report.move(dataForKey(event, session.source));
    session.dropOver.moveTo(place, event);
    scrollItemIntoView(place.target);
    lastBox = place.target.getBoundingClientRect();
    announce('dragmove', place);
  }

  // A drag outlives its source, but not the view that it was in. It would keep the keys from the next one.
  const endIfViewIsGone = (): boolean => {
    const isGone = (!session.root?.isConnected || !droppables.size) && !session.source.isConnected;
    if (isGone) interaction.end('target lost');
    return isGone;
  };
  interaction.onEnd(watchElement(target, endIfViewIsGone));
  interaction.onEnd(lastDroppableGone.subscribe(() => queueMicrotask(endIfViewIsGone)));

  const onKey = (event: KeyboardEvent): void => {
    if (endIfViewIsGone()) return;
    const arrow = ARROWS[event.key];
    if (arrow) goTo(placeForArrow(session, arrow, lastBox), event);
    else if (isTab(event)) goTo(placeForTab(session, directionOfTab(event)), event);
    else if (!/^( |Enter|Escape)$/.test(event.key)) return;
    else if (!event.repeat) {
      ending = event;
      interaction.end(event.key === 'Escape' ? 'canceled' : undefined);
      muteHeldKey();
    }
    swallow(event);
  };

  interaction.listen('keydown', onKey);
  interaction.listen('pointerdown', (event) => {
    if (contactOf(event)) interaction.end('canceled');
  });
  interaction.listen('focusin', (_, focused) => {
    // Once the source has gone, a list or a scope moves focus by itself.
    if (focused !== session.source && session.source.isConnected) interaction.end('focus moved');
  });
  listenForWindowBlur(interaction.listen, () => interaction.end('window blur'));
  interaction.onEnd(() => {
    const canceled = !ending || ending.key === 'Escape';
    const place = canceled ? undefined : session.dropOver.place;
    if (ending) giveFocusBack(session);
    finishDragSession(session, { ...dataForKey(ending ?? {}, session.source), canceled });
    announce('dragend', place);
  });
  muteHeldKey();
  announce('dragstart');
}

export function claimLiftKey(
  event: KeyboardEvent,
  { instance }: DraggableContext,
  target: Element,
): Claim | undefined {
  if (event.repeat || !isLiftKey(event, instance.committed)) return undefined;
  const context = instance.contextFor(dragKind);
  return context.state
    ? undefined
    : claimAround(context, target, () => lift(context, target, event));
}
