// A group's items. Nothing registers: they are found when a key needs them.
import { isFocusableKind, isUsable } from '../../dom/elements.js';
import { encloses, matches, outermostInOrder, subtreeOf } from '../../dom/flat.js';
import { isBesideCheckedRadio } from '../../services/tabbing/index.js';
import type { GroupContext } from './types.js';

const CONTAINER =
  '[role=menu],[role=menubar],[role=listbox],[role=toolbar],[role=tablist],[role=radiogroup],' +
  '[role=grid],[role=tree],[role=treegrid],[role=group]';

const CHOSEN =
  '[aria-selected=true],[aria-checked=true],[aria-current]:not([aria-current=false],[aria-current=""])';

/** All in a group that is of a kind to take focus, in order. It reads no style, so it is cheap. */
export const focusablesOf = (context: GroupContext): Element[] =>
  outermostInOrder(context.targets()).flatMap(subtreeOf).filter(isFocusableKind);

/** The focusable elements that may be items: not the list itself, which often has a `tabindex` too. */
export function candidatesOf(context: GroupContext): Element[] {
  const targets = context.targets();
  const all = focusablesOf(context);
  const isList = (element: Element, at: number): boolean =>
    ((targets.length === 1 && element === targets[0]) ||
      (element.hasAttribute('role') && matches(element, CONTAINER))) &&
    encloses(element, all[at + 1]);
  return all.filter((element, at) => !isList(element, at));
}

/** The enabled groups from an element outwards that lie inside a group. Nothing for a portal's content. */
function groupsBetween(context: GroupContext, element: Element): GroupContext[] | undefined {
  const around = context.find(element).map((hit) => hit.context);
  const at = around.indexOf(context);
  return at < 0 ? undefined : around.slice(0, at).filter(({ enabled }) => enabled);
}

/** Kits put an invisible input with `aria-hidden` beside a select or a switch, for forms. */
export const isItem = (context: GroupContext, element: Element): boolean =>
  !matches(element, '[aria-hidden=true]') &&
  isUsable(element) &&
  !isBesideCheckedRadio(element) &&
  !!groupsBetween(context, element);

/** The group that an element is in, if that is nested in this one. To the outer one it is a single item. */
export const innerGroupOf = (context: GroupContext, element: Element): GroupContext | undefined =>
  groupsBetween(context, element)?.at(-1);

/** Where focus enters a group: the item that last had it, or the chosen one, or the first. */
export function entryOf(
  context: GroupContext,
  candidates = candidatesOf(context),
): Element | undefined {
  const last = context.state?.last?.deref();
  const isUsableItem = (element: Element): boolean => isItem(context, element);
  return (
    candidates.find((element) => element === last && isUsableItem(element)) ??
    candidates.find((element) => matches(element, CHOSEN) && isUsableItem(element)) ??
    candidates.find(isUsableItem)
  );
}
