// A group of controls is one tab stop. This asks the group which of its items that is, and writes nothing.
import { respondersAbove, type Context } from '../../runtime/index.js';

/**
 * Makes a test for whether an element is a tab stop. In a group, only the item that the group is entered at
 * passes. Other elements are left to `isStop`. Each group is asked once, so make a new test for each key.
 */
export function withGroups(isStop: (element: Element) => boolean): (element: Element) => boolean {
  const entries = new Map<Context, Element | undefined>();
  return (element) => {
    const around = respondersAbove(element, (kind) => kind.tabEntry);
    const group = around.findLast(({ context }) => context.enabled)?.context;
    if (!group) return isStop(element);
    if (!entries.has(group)) entries.set(group, group.kind.tabEntry!(group));
    return entries.get(group) === element;
  };
}
