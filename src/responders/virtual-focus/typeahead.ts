// Typing on a field that is not editable, as a select's is.
import { isField } from '../../dom/elements.js';
import { muteHeldKey } from '../../services/input/index.js';
import { candidatesForLabel, countOr, searchWith } from '../../services/items/index.js';
import { activateFirst, activePosition } from './active.js';
import type { Session } from './types.js';

const isEditable = (field: Element): boolean =>
  isField(field) && !(field as HTMLInputElement).readOnly;

/** The work for a key that is part of a search. Any other key, but for a modifier, ends the search. */
export function workForTyping(
  session: Session,
  event: KeyboardEvent,
  isClosed: boolean,
): (() => void) | undefined {
  const { context, field } = session;
  const { props } = context;
  const hasLabels = !isClosed || (typeof props.labelAt === 'function' && countOr(props.count));
  const text = hasLabels && !isEditable(field) && searchWith(event, context);
  if (!text) {
    if (!/^(Shift|Control|Alt|Meta|CapsLock|Dead)/.test(event.key)) session.search = undefined;
    return undefined;
  }
  return () => {
    const from = isClosed ? { index: session.foundWhileClosed } : activePosition(session);
    session.search = { text, at: event.timeStamp };
    // A button clicks as Space comes up.
    muteHeldKey();
    activateFirst(
      session,
      (list) => candidatesForLabel(list, from, text, props),
      event,
      () => {
        session.hasMoved = true;
      },
    );
    if (isClosed) session.foundWhileClosed = session.pending?.index ?? from.index;
  };
}
