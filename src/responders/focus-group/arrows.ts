// Where an arrow key, Home or End leads in a group.
import { encloses } from '../../dom/flat.js';
import { isRightToLeft } from '../../dom/scrolling.js';
import { hasBox } from '../../dom/visibility.js';
import { neighbourIn, type Direction } from './grid.js';
import { candidatesOf, entryOf, innerGroupOf, isItem } from './items.js';
import type { GroupContext } from './types.js';

const DIRECTIONS: Partial<Record<string, Direction>> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

export function isKeyOf({ props: { orientation } }: GroupContext, key: string): boolean {
  const direction = DIRECTIONS[key];
  if (!direction) return key === 'Home' || key === 'End';
  const isSideways = direction === 'left' || direction === 'right';
  return orientation !== (isSideways ? 'vertical' : 'horizontal');
}

/** The candidates that follow the one with focus, in either direction, and those before it if it wraps. */
export function candidatesAfter(
  candidates: Element[],
  from: Element,
  backwards: boolean,
  wrap?: boolean,
): Element[] {
  const all = backwards ? [...candidates].reverse() : candidates;
  const own = all.includes(from) ? from : candidates.findLast((element) => encloses(element, from));
  const at = own ? all.indexOf(own) : -1;
  return [...all.slice(at + 1), ...(wrap && at > 0 ? all.slice(0, at) : [])];
}

function inGrid(
  context: GroupContext,
  items: Element[],
  from: Element,
  direction: Direction,
): Element[] {
  const boxes = items.map((item) => item.getBoundingClientRect());
  const box = neighbourIn(boxes, boxes[items.indexOf(from)]!, direction, context.props.wrap);
  return items.filter((_, at) => boxes[at] === box);
}

/** The elements that a key may lead to, best first. */
function choicesFor(context: GroupContext, key: string, from: Element, target: Element): Element[] {
  const candidates = candidatesOf(context);
  const direction = DIRECTIONS[key];
  if (!direction) return key === 'Home' ? candidates : candidates.reverse();
  // With no layout, as under jsdom, a grid is a list.
  if (
    context.props.orientation === 'grid' &&
    candidates.includes(from) &&
    hasBox(from.getBoundingClientRect())
  ) {
    const items = candidates.filter((element) => element === from || isItem(context, element));
    return inGrid(context, items, from, direction);
  }
  const goesBack = direction === 'up' || direction === (isRightToLeft(target) ? 'right' : 'left');
  return candidatesAfter(candidates, from, goesBack, context.props.wrap);
}

/** Gives each item that a key may lead to, until `accept` is true. An inner group is entered as a whole. */
export function moveByKey(
  context: GroupContext,
  key: string,
  from: Element,
  target: Element,
  accept: (item: Element) => boolean,
): void {
  const leaving = innerGroupOf(context, from);
  for (const choice of choicesFor(context, key, from, target)) {
    if (!isItem(context, choice)) continue;
    const inner = innerGroupOf(context, choice);
    if (inner && inner === leaving) continue;
    if (accept((inner && entryOf(inner)) ?? choice)) return;
  }
}
