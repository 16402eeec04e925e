// Which option is active, and showing that in attributes.
import { firstOf } from '../../dom/arrays.js';
import type { Cause } from '../../runtime/index.js';
import {
  allItems,
  candidatesFromEnd,
  emitReveal,
  endReachedBy,
  indexOfItem,
  isMoveDue,
  itemAtIndex,
  moveToFirst,
  scrollItemIntoViewWithin,
  scrollListToEnd,
  type ItemCandidates,
  type ItemList,
  type ItemPosition,
} from '../../services/items/index.js';
import { isListShowing, optionsOf } from './options.js';
import type { Session } from './types.js';

const HIGHLIGHTED = 'data-highlighted';

let lastId = 0;

export function setActive(
  session: Session,
  option: Element | undefined,
  event: Cause['event'] = {},
): void {
  const { context, field, active } = session;
  if (option === active && option?.id === session.activeId) return;
  if (option) option.id ||= `active-option-${++lastId}`;
  session.active = option;
  session.activeId = option?.id;
  if (option) session.foundWhileClosed = undefined;
  active?.removeAttribute(HIGHLIGHTED);
  if (option) {
    option.setAttribute(HIGHLIGHTED, '');
    field.setAttribute('aria-activedescendant', option.id);
  } else field.removeAttribute('aria-activedescendant');
  const target = context.find(field).find((found) => found.context === context)?.target ?? field;
  context.emitFrom('onActiveChange', { event, target }, { item: option ?? null });
}

export function clearActive(session: Session, event?: Cause['event']): void {
  session.pending?.cancel();
  session.index = undefined;
  setActive(session, undefined, event);
}

/** Where a move starts: from an option that is still to be rendered, or from the active one. */
export const activePosition = ({ active, index, pending }: Session): ItemPosition =>
  pending ? { index: pending.index } : { item: active, index };

/** Whatever opens next is a new list. */
export function forgetClosedList(session: Session): void {
  session.hasMoved = session.hasTyped = false;
}

/** Makes the first choice active, and scrolls the list to it. `then` is told of it, also after a wait. */
export function activateFirst(
  session: Session,
  candidates: (list: ItemList) => ItemCandidates,
  event: Cause['event'] = {},
  then?: (option: Element) => void,
): void {
  const { context, field } = session;
  const list = optionsOf(context);
  session.pending?.cancel();
  moveToFirst(candidates(list), {
    list,
    accept(option) {
      // A render that changes nothing must not undo the user's scrolling.
      if (option !== session.active || 'type' in event) {
        scrollItemIntoViewWithin(option, list.topOf(option));
      }
      session.index = indexOfItem(list, option);
      const end = 'type' in event && endReachedBy(list, option, session.index);
      if (end) scrollListToEnd(option, end, list.topOf(option));
      setActive(session, option, event);
      then?.(option);
      return true;
    },
    reveal: (index) => emitReveal(context, { event, target: field }, index),
    setPending(pending) {
      session.pending = pending;
      session.revealedAt = performance.now();
    },
  });
}

function* automaticCandidates({ hasTyped }: Session, list: ItemList): ItemCandidates {
  for (const selected of hasTyped ? [] : list.select('[aria-selected=true]')) {
    if (list.mayBeItem(selected) && list.isItem(selected)) yield selected;
  }
  yield* candidatesFromEnd(list, 'next');
}

/** With `autoActivate` the first or the selected option becomes active, and otherwise none does. */
export function activateAutomatically(session: Session, event?: Cause['event']): void {
  const { context } = session;
  const isOn = context.props.autoActivate && !isMoveDue(context);
  if (isOn && firstOf(allItems(optionsOf(context))))
    activateFirst(session, (list) => automaticCandidates(session, list), event);
  else clearActive(session, event);
}

/**
 * The element that is the active option now. In a long list that is the one with its index. Otherwise it is the one
 * with its `id`, or else its own element, whatever result that now shows.
 */
function findSameOption({ active, activeId, index }: Session, list: ItemList): Element | undefined {
  if (index !== undefined && index < (list.count ?? 0)) return itemAtIndex(list, index);
  const isOption = (element: Element | undefined): boolean =>
    !!element?.isConnected && list.mayBeItem(element) && list.isItem(element);
  if (!active || (active.id === activeId && isOption(active))) return active;
  return [...list.select(`[id=${JSON.stringify(activeId)}]`), active].find(isOption);
}

function followChange(session: Session, hasNewOptions: boolean): void {
  const { context, active, activeId, index } = session;
  const hasMoved = session.hasMoved || isMoveDue(context);
  const list = optionsOf(context);
  const same = findSameOption(session, list);
  // In a long list, options come and go as it scrolls. The active index stays.
  const keepsIndex = index !== undefined && index < (list.count ?? 0) && firstOf(allItems(list));
  if (keepsIndex || (same && (hasMoved || !hasNewOptions))) {
    const isChanged = same !== active || same?.id !== activeId;
    if (isChanged && !session.mayTryAgain()) return giveUp(session);
    return setActive(session, same);
  }
  // The user has left no option active, by moving the caret.
  if (!active && index === undefined && hasMoved) return;
  const isUndone = !!active && (same !== active || same.id !== activeId);
  if (isUndone && !session.mayTryAgain()) return giveUp(session);
  session.hasMoved = false;
  activateAutomatically(session);
}

/** The app replaces each option that becomes active. None is active until the user moves or types. */
function giveUp(session: Session): void {
  session.hasMoved = true;
  clearActive(session);
}

/** Brings the active option up to date with the page. `hasNewOptions` is false if only some went. */
export function followOptions(session: Session, hasNewOptions: boolean): void {
  const { context, active, index, pending } = session;
  if (pending) {
    if (!isListShowing(context)) clearActive(session);
  } else if (active || index !== undefined || hasNewOptions) followChange(session, hasNewOptions);
}
