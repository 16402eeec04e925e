// Steers Tab in an area. The browser takes every step that it can, since only it knows its own order.
// We step in where it would leave the area.
import { directionOfTab, type Direction } from '../../dom/direction.js';
import { isRealKey, isTab } from '../../dom/events.js';
import { encloses, outermostInOrder } from '../../dom/flat.js';
import { focusedIn, isGuard } from '../../dom/focus.js';
import { defer, listen } from '../../runtime/index.js';
import { stopsWithGroups } from './groups.js';
import { createGuards } from './guards.js';
import { tabToFirst } from './moveFocus.js';
import { plainNeighbourOf, tabOrderFrom, type TabOrder } from './order.js';
import { hasInnerStops, stopCertaintyOf, tabIndexOf } from './stops.js';

export interface TabArea {
  /** Whether Tab is this area's to steer now. */
  steers(): boolean;
  contains(element: Element): boolean;
  /** Whether focus that Tab has taken outside may stay there. */
  allows(element: Element): boolean;
  regions(): Element[];
  /** Where in the area Tab starts from, if it is in the area. */
  position(): Element | undefined;
  /** Where the guards rest between steps. With none, they are out of the page. */
  page?(): Document;
  /** Moves focus on from the area's end, and tells whether it did. With none, Tab wraps. */
  leave?(direction: Direction): boolean;
}

export interface Steering {
  /** Whether the browser is about to move focus for a Tab, or is doing so. */
  isUnderWay(): boolean;
  /** Focus has come to rest. In a frame, whose keys we may not hear, the guards must stand ready. */
  rest(on?: Element): void;
  /** Tab has taken focus to an element, though no `focusin` said so. */
  arrive(origin: Element): void;
  stop(): void;
}

type Step =
  | { is: 'none' }
  | { is: 'due' | 'starting from a guard'; from: Element | undefined; direction: Direction };

export function steerTab(area: TabArea): Steering {
  const guards = createGuards();
  let step: Step = { is: 'none' };
  /** The frame that the guards stand ready for. */
  let frame: Element | undefined;

  const regionOf = (element: Element | undefined, regions = area.regions()): Element | undefined =>
    outermostInOrder(regions).find((region) => encloses(region, element));

  function rest(on?: Element): void {
    step = { is: 'none' };
    frame = on?.localName === 'iframe' ? on : undefined;
    const region = frame && regionOf(frame);
    if (region) guards.surround(region);
    else if (area.page) guards.restIn(area.page());
    else guards.remove();
  }

  /** Takes the step ourselves. False if the browser should, to leave the page. */
  function moveOn(
    { ahead, wrapped }: TabOrder,
    from: Element | undefined,
    direction: Direction,
  ): boolean {
    step = { is: 'none' };
    if (tabToFirst(ahead, from, direction)) return true;
    if (area.leave) return area.leave(direction);
    tabToFirst(wrapped);
    return true;
  }

  function steer(event: KeyboardEvent, fromAtKeyDown: Element | undefined): void {
    const direction = directionOfTab(event);
    // A large group starts the browser's step from a guard at its end.
    const focused = fromAtKeyDown && focusedIn(fromAtKeyDown.ownerDocument);
    const groupGuard = focused && isGuard(focused) ? focused : undefined;
    const from = groupGuard ? fromAtKeyDown : area.position();
    step = { is: 'due', from, direction };
    const neighbour =
      from && !hasInnerStops(from) && plainNeighbourOf(groupGuard ?? from, direction);
    if (neighbour && area.contains(neighbour)) return;

    const regions = area.regions();
    const region = regionOf(from, regions);
    if (region && hasInnerStops(from!)) return guards.surround(region);
    const order = tabOrderFrom(regions, from, direction);
    const { ahead, wrapped } = order;
    const onward = ahead.find(stopsWithGroups(stopCertaintyOf, from, direction));
    const isStopAfterWrap = stopsWithGroups(stopCertaintyOf);
    const next = onward ?? (area.leave ? undefined : wrapped.find(isStopAfterWrap));
    // A positive tab index would lead the browser through the page's own.
    const nextRegion = next && tabIndexOf(next) === 0 && regionOf(next, regions);
    if (nextRegion && nextRegion === region && onward && tabIndexOf(from!) <= 0) {
      return guards.surround(region);
    }
    // Only the browser knows whether such an element is a stop, and which end of it to enter.
    const isAtEdge = (at: Element): boolean =>
      next ===
      wrapped.find((other) => encloses(at, other) && !tabIndexOf(other) && isStopAfterWrap(other));
    if (nextRegion && stopCertaintyOf(next) === 'possible' && isAtEdge(nextRegion)) {
      guards.surround(nextRegion);
      step = { is: 'starting from a guard', from, direction };
      (direction === 'previous' ? guards.after : guards.before).focus();
      step = { is: 'due', from, direction };
      return;
    }
    if (moveOn(order, from, direction)) event.preventDefault();
  }

  function arrive(origin: Element): void {
    const isOwnGuard = origin === guards.before || origin === guards.after;
    if (step.is === 'starting from a guard' || (step.is === 'none' && !isOwnGuard)) return;
    if (!isGuard(origin) && (area.contains(origin) || area.allows(origin))) return rest(origin);
    // With no step of ours, focus comes out of a frame, or into the page from the browser's own controls.
    const { from, direction } =
      step.is === 'due'
        ? step
        : {
            from: frame,
            direction:
              (origin === guards.before) === !!frame ? ('previous' as const) : ('next' as const),
          };
    if (area.page && !area.steers() && step.is === 'none') return;
    moveOn(tabOrderFrom(area.regions(), from, direction), from, direction);
  }

  const subscriptions = [
    listen('keydown', (event) => {
      if (!isTab(event) || !isRealKey(event) || !area.steers()) return;
      const due = { is: 'due', from: area.position(), direction: directionOfTab(event) } as const;
      step = due;
      defer(() => {
        if (step !== due) return;
        if (event.defaultPrevented || !area.steers()) step = { is: 'none' };
        // If other code stopped the event, it is too late to steer. Then focus is caught as it arrives.
        else if (event.eventPhase) steer(event, due.from);
      });
    }),
    listen('focusin', (_, origin) => arrive(origin)),
    ...(['keyup', 'pointerdown'] as const).map((type) =>
      listen(type, () => {
        if (step.is !== 'none') rest(area.position());
      }),
    ),
  ];
  rest();

  return {
    isUnderWay: () => step.is !== 'none',
    rest,
    arrive,
    stop() {
      for (const stop of subscriptions) stop();
      step = { is: 'none' };
      guards.remove();
    },
  };
}
