// A group of controls is one tab stop. This asks the group which of its items that is, and writes nothing.
import type { Direction } from '../../dom/direction.js';
import { isFocusableKind } from '../../dom/elements.js';
import { ancestryBelow, endChildOf, firstMatchIn } from '../../dom/flat.js';
import { createRole, type Context, type FoundResponder } from '../../runtime/index.js';

interface TabGroup {
  /** Whether the group decides if an element in it is a tab stop. */
  manages(group: FoundResponder, element: Element): boolean;
  /** The one element of the group that a Tab from `from` may go to. There is none if the Tab leaves. */
  tabStopFor(
    group: FoundResponder,
    from: Element | undefined,
    direction: Direction,
  ): Element | undefined;
}

/** The role of a responder that makes its content one tab stop. */
export const tabGroupRole = /* @__PURE__ */ createRole<TabGroup>();

/** The outermost enabled group that decides whether an element is a tab stop. */
export const tabGroupOf = (
  element: Element,
): (FoundResponder & { abilities: TabGroup }) | undefined =>
  tabGroupRole
    .around(element)
    .findLast((group) => group.context.enabled && group.abilities.manages(group, element));

/** A scrolling area is a stop only if it holds none. A group is one, though all its items have -1. */
function isScrollerAroundGroup(element: Element): boolean {
  const item = !isFocusableKind(element) && firstMatchIn(element, '[tabindex]');
  return !!item && !!tabGroupOf(item);
}

/**
 * Makes a test for the stops of one Tab. In a group only the group's own stop passes, and other elements are
 * left to `isStop`. Each group is asked once.
 */
export function stopsWithGroups(
  isStop: (element: Element) => unknown,
  from?: Element,
  direction: Direction = 'next',
): (element: Element) => boolean {
  const stops = new Map<Context, Element | undefined>();
  return (element) => {
    const isPlainStop = !!isStop(element);
    const group = (isPlainStop || element.hasAttribute('tabindex')) && tabGroupOf(element);
    if (!group) return isPlainStop && !isScrollerAroundGroup(element);
    const { context, abilities } = group;
    if (!stops.has(context)) stops.set(context, abilities.tabStopFor(group, from, direction));
    return stops.get(context) === element;
  };
}

/** A Tab looks at no more of a group's controls than this. */
export const LARGE_GROUP = 32;

/** If an element's many children are all one group's: the few of them that matter to a Tab from `from`, in order. */
export function childrenThatMatter(
  element: Element,
  from: Element | undefined,
  direction: Direction,
): Element[] | undefined {
  if (element.childElementCount <= LARGE_GROUP) return undefined;
  const [group, last] = (['first', 'last'] as const).map((end) => {
    const child = endChildOf(element, end);
    return child && tabGroupOf(child);
  });
  if (!group || group.context !== last?.context) return undefined;
  const { tabStopFor } = group.abilities;
  // The last of these is where Tab enters the group after wrapping.
  const stops = [from, tabStopFor(group, from, direction), tabStopFor(group, undefined, direction)];
  const children = new Set(
    stops.flatMap((stop) => (stop && ancestryBelow(element, stop).at(-1)) ?? []),
  );
  return [...children].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}
