// A group's answer to where focus goes, when its focused item is removed, disabled, hidden or reused.
import { encloses, matches } from '../../../dom/flat.js';
import { isSuspended } from '../../../dom/visibility.js';
import {
  hasGone,
  opensKeyboard,
  type FocusAnswer,
  type FocusBookmark,
  type FocusCandidate,
  type FocusMark,
} from '../../../services/focus/index.js';
import {
  candidatesFromIndex,
  elementAtIndex,
  type ItemCandidates,
} from '../../../services/items/index.js';
import { LIST_ROLES } from '../items.js';
import { moveFocus } from '../keys/move.js';
import { targetAround } from '../targets.js';
import type { GroupContext, GroupItems, LastItem } from '../types.js';
import { elementOfLastItem } from './lastItem.js';
import { successorsOf } from './successor.js';

/** The list itself, which has focus in place of an item so that keys still reach the group. */
export function listAsStandIn(items: GroupItems, around: Element[]): FocusCandidate {
  const { context } = items;
  const left = around.filter((element) => element.isConnected && targetAround(context, element));
  const [renderedAnew] = left.length ? [] : items.select(LIST_ROLES);
  const list = left.findLast((at) => matches(at, LIST_ROLES)) ?? left.at(-1) ?? renderedAnew;
  return { target: list ?? items.endTop('first')!, standInFor: context };
}

function* candidatesAround(items: GroupItems, index: number): ItemCandidates {
  yield* candidatesFromIndex(items, index, 1);
  yield* candidatesFromIndex(items, index - 1, -1);
}

/** Whether the item is only out of sight: suspended, or in a long list not rendered. It then gets focus back. */
const mayComeBack = (items: GroupItems, { item }: LastItem): boolean =>
  item.fate === 'there' ? isSuspended(item.element) : !!items.count;

/** The same item, the next one, or the list. A list that has focus gives it only to the same item. */
function* candidatesFor(context: GroupContext, hasListFocus: boolean): FocusAnswer {
  const { last, pending } = context.state ?? {};
  const items = last?.look();
  if (!last || !items) return;
  const { mark, item } = last;
  const same = !pending && elementOfLastItem(items, last);
  if (same) yield { target: same };
  const isAway = mayComeBack(items, last);
  if (isAway) yield { askAgainNear: items.endTop('first')! };
  if (hasListFocus || (item.fate === 'there' && !hasGone(mark))) return;

  for (const target of isAway || pending ? [] : successorsOf(items, mark)) {
    const isReplacement = encloses(mark.gap()?.replacement ?? mark.element, target);
    if (isReplacement || !opensKeyboard(target)) yield { target };
  }
  // In a long list, the item that takes a deleted one's place may be disabled, or have to be rendered first.
  const goesOn = item.fate === 'deleted' && isAway && !pending;
  const onFocused = (): void => moveFocus(items, candidatesAround(items, item.index!));
  if (goesOn && !elementAtIndex(items, item.index!)) item.fate = 'scrolled away';
  yield {
    ...listAsStandIn(items, mark.ancestors().slice(1)),
    onFocused: goesOn ? onFocused : undefined,
  };
}

/** A dialog inside the group has nothing to do with it, and neither has an inner group's list. */
const isGroupsOwn = (context: GroupContext, { element, standInFor }: FocusBookmark): boolean =>
  standInFor ? standInFor === context : element === context.state?.last?.mark.element;

export const answerForLostFocus = (context: GroupContext, mark: FocusMark): FocusAnswer =>
  isGroupsOwn(context, mark) ? candidatesFor(context, !hasGone(mark)) : [];

export const wayBackIntoGroup = (context: GroupContext, bookmark: FocusBookmark): FocusAnswer =>
  isGroupsOwn(context, bookmark) ? candidatesFor(context, false) : [];
