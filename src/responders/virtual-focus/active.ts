// Which option is active, and showing that in attributes.
import { firstOf } from '../../dom/arrays.js';
import type { Cause } from '../../runtime/index.js';
import {
  allItems,
  candidatesFromEnd,
  emitReveal,
  indexOfItem,
  itemAtIndex,
  moveToFirst,
  scrollItemIntoViewWithin,
  type ItemCandidates,
  type ItemList,
} from '../../services/items/index.js';
import { optionsOf } from './options.js';
import type { Session } from './types.js';

const HIGHLIGHTED = 'data-highlighted';

let lastId = 0;

export function setActive(
  session: Session,
  option: Element | undefined,
  event: Cause['event'] = {},
): void {
  const { context, field, active } = session;
  if (option === active) return;
  session.active = option;
  active?.removeAttribute(HIGHLIGHTED);
  if (option) {
    option.id ||= `active-option-${++lastId}`;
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
      setActive(session, option, event);
      then?.(option);
      return true;
    },
    reveal: (index) => emitReveal(context, { event, target: field }, index),
    setPending(pending) {
      session.pending = pending;
    },
  });
}

function* automaticCandidates({ hasTyped }: Session, list: ItemList): ItemCandidates {
  for (const selected of hasTyped ? [] : list.select('[aria-selected=true]')) {
    if (list.isCandidate(selected) && list.isItem(selected)) yield selected;
  }
  yield* candidatesFromEnd(list, false);
}

/** With `autoActivate` the first or the selected option becomes active, and otherwise none does. */
export function activateAutomatically(session: Session, event?: Cause['event']): void {
  const { context } = session;
  const hasOptions = context.props.autoActivate && firstOf(allItems(optionsOf(context)));
  if (hasOptions) activateFirst(session, (list) => automaticCandidates(session, list), event);
  else clearActive(session, event);
}

/** Brings the active option up to date with the page. `hasNewOptions` is false if only some went. */
export function followOptions(session: Session, hasNewOptions: boolean): void {
  const { context, active, index, pending, hasMoved } = session;
  if (pending || (!active && index === undefined && !hasNewOptions)) return;
  const list = optionsOf(context);
  if (index !== undefined && index < (list.count ?? 0) && firstOf(allItems(list))) {
    // In a long list, options come and go as it scrolls. The active index stays.
    return setActive(session, itemAtIndex(list, index));
  }
  const isStillThere = !!active?.isConnected && list.isCandidate(active) && list.isItem(active);
  if (isStillThere && (hasMoved || !hasNewOptions)) return;
  // The user has left no option active, by moving the caret.
  if (!active && index === undefined && hasMoved) return;
  session.hasMoved = false;
  activateAutomatically(session);
}
