// A group of controls is one tab stop. This asks the group which of its items that is, and writes nothing.
import { isFocusableKind } from '../../dom/elements.js';
import { firstMatchIn } from '../../dom/flat.js';
import {
  respondersAbove,
  type Context,
  type FoundResponder,
  type Kind,
  type Props,
} from '../../runtime/index.js';

/** A kind of responder that makes its content one tab stop. */
export interface TabGroupKind<Own = Props, State = unknown> extends Kind<Own, State> {
  /** Whether the group decides if an element in it is a tab stop. */
  manages(group: FoundResponder<Own, State>, element: Element): boolean;
  /** The item that has taken the place of one that had focus and is gone. */
  successorOf(context: Context<Own, State>, gone: Element): Element | undefined;
  /** The one element of the group that a Tab from `from` may go to. There is none if the Tab leaves. */
  tabStopFor(
    group: FoundResponder<Own, State>,
    from: Element | undefined,
    backwards: boolean,
  ): Element | undefined;
}

const kindOf = ({ context }: FoundResponder): TabGroupKind => context.kind as TabGroupKind;

/** The outermost enabled group that decides whether an element is a tab stop. */
export const tabGroupOf = (element: Element): FoundResponder | undefined =>
  respondersAbove(element, (kind) => 'tabStopFor' in kind).findLast(
    (group) => group.context.enabled && kindOf(group).manages(group, element),
  );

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
  backwards = false,
): (element: Element) => boolean {
  const stops = new Map<Context, Element | undefined>();
  return (element) => {
    const isPlainStop = !!isStop(element);
    const group = (isPlainStop || element.hasAttribute('tabindex')) && tabGroupOf(element);
    if (!group) return isPlainStop && !isScrollerAroundGroup(element);
    const { context } = group;
    if (!stops.has(context)) stops.set(context, kindOf(group).tabStopFor(group, from, backwards));
    return stops.get(context) === element;
  };
}

/** If an element is an item of a group: a function that tells which item takes its place once it has gone. */
export function followSuccessorOf(element: Element): (() => Element | undefined) | undefined {
  const group = respondersAbove(element, (kind) => 'successorOf' in kind)[0];
  return group && (() => kindOf(group).successorOf(group.context, element));
}

/** A group whose focused item has gone gives focus to another. A focus trap calls these first. */
export const lostFocusListeners = /* @__PURE__ */ new Set<() => void>();
