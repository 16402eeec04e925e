// A group of controls is one tab stop. This asks the group which of its items that is, and writes nothing.
import {
  respondersAbove,
  type Context,
  type FoundResponder,
  type Kind,
  type Props,
} from '../../runtime/index.js';

/** A kind of responder that makes its content one tab stop. */
export interface TabGroupKind<Own = Props, State = unknown> extends Kind<Own, State> {
  /**
   * Whether an element is the group's to make a stop or not, and if so the one element that a Tab from
   * `from` may go to. That is none if the Tab leaves the group.
   */
  manages(group: FoundResponder<Own, State>, element: Element): boolean;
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
    if (!group) return isPlainStop;
    const { context } = group;
    if (!stops.has(context)) stops.set(context, kindOf(group).tabStopFor(group, from, backwards));
    return stops.get(context) === element;
  };
}
