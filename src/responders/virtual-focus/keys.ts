// The keys of a VirtualFocus's field.
import { firstOf } from '../../dom/arrays.js';
import { isField, isRichText } from '../../dom/elements.js';
import { isChord, isRealKey } from '../../dom/events.js';
import { defer, modifiersOf } from '../../runtime/index.js';
import { muteHeldKey } from '../../services/input/index.js';
import {
  allItems,
  candidatesAfter,
  candidatesFromEnd,
  candidatesFromIndex,
  candidatesOnePageOn,
  type ItemCandidates,
  type ItemList,
} from '../../services/items/index.js';
import { addClaim, claimAround, LONGEST_KEY_WAIT_MS } from '../../services/keys/index.js';
import {
  activateFirst,
  activePosition,
  clearActive,
  followOptions,
  forgetClosedList,
} from './active.js';
import { optionsOf } from './options.js';
import { workForTyping } from './typeahead.js';
import type { Session } from './types.js';

function clickOption(option: Element, event: KeyboardEvent): void {
  const init = { ...modifiersOf(event), bubbles: true, cancelable: true, composed: true };
  defer(() => option.dispatchEvent(new MouseEvent('click', init)));
}

/** The work for Enter, if any option is active. In a long list the option may have to be rendered first. */
function workForEnter(session: Session, event: KeyboardEvent): (() => void) | undefined {
  const { active, pending } = session;
  const index = pending?.index ?? session.index;
  if (!active && index === undefined) return undefined;
  return () => {
    if (event.repeat) return;
    // The list usually closes now, and the repeats of a held Enter would submit the form.
    muteHeldKey();
    if (active && !pending) return clickOption(active, event);
    const candidates = (list: ItemList): ItemCandidates => candidatesFromIndex(list, index!, 1);
    activateFirst(session, candidates, event, (option) => clickOption(option, event));
  };
}

function candidatesForKey(
  session: Session,
  key: string,
): ((list: ItemList) => ItemCandidates) | undefined {
  const { context, field } = session;
  const { wrap = true, paging } = context.props;
  const from = activePosition(session);
  switch (key) {
    case 'ArrowDown':
    case 'ArrowUp':
      return (list) => candidatesAfter(list, from, key === 'ArrowUp' ? 'previous' : 'next', wrap);
    case 'PageDown':
    case 'PageUp':
      return paging
        ? (list) => candidatesOnePageOn(list, from, key === 'PageUp' ? 'previous' : 'next')
        : undefined;
    case 'Home':
    case 'End':
      return isField(field)
        ? undefined
        : (list) => candidatesFromEnd(list, key === 'End' ? 'previous' : 'next');
    default:
      return undefined;
  }
}

function workForKey(session: Session, event: KeyboardEvent): (() => void) | undefined {
  if (isChord(event)) return undefined;
  if (event.key === 'Enter') return workForEnter(session, event);
  // In a field, Shift selects text.
  const isForText = event.shiftKey && isField(session.field);
  const candidates = !isForText && candidatesForKey(session, event.key);
  if (!candidates) return undefined;
  return () => {
    session.hasMoved = true;
    activateFirst(session, candidates, event);
  };
}

export function onFieldKey(session: Session, event: KeyboardEvent, target: Element): void {
  const { context, field } = session;
  if (!isRealKey(event)) return;
  // React may have rendered since the last look.
  followOptions(session, false);
  if (session.pending && performance.now() - session.revealedAt > LONGEST_KEY_WAIT_MS) {
    session.pending.cancel();
  }
  const isClosed = !session.active && !firstOf(allItems(optionsOf(context)));
  // If this key types in the field, the `input` event follows.
  if (isClosed) forgetClosedList(session);
  const search = workForTyping(session, event, isClosed);
  if (search) return addClaim(event, { ...claimAround(context, target, search), isForField: true });
  if (isClosed) return;
  if (isField(field) && /^(Home|End|ArrowLeft|ArrowRight)$/.test(event.key)) {
    session.hasMoved = true;
    return clearActive(session, event);
  }
  const work = workForKey(session, event);
  if (!work) return;
  // An editor takes every Enter and arrow itself, so there the list goes first.
  addClaim(event, {
    ...claimAround(context, target, work),
    isForField: true,
    yieldsToShortcuts: event.shiftKey && event.key !== 'Enter',
    inFields: isRichText(field),
  });
}
