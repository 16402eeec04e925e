// A VirtualFocus's part in `focusItem`.
import {
  allItemsOrDisabled,
  candidatesAtDestination,
  type ItemDestination,
} from '../../services/items/index.js';
import { activateFirst, activePosition, followOptions } from './active.js';
import { optionsOf } from './options.js';
import type { VirtualContext } from './types.js';

/** The move scrolls as one by a real event does, and is reported as `virtual`. */
const BY_SCRIPT = { type: 'focusitem' };

/** No option is active while focus is outside the field. */
export function moveActiveTo(context: VirtualContext, to: ItemDestination): void {
  const { state: session, props } = context;
  if (!session) return;
  followOptions(session, false);
  const list = optionsOf(context);
  const { wrap = true } = props;
  const candidates = candidatesAtDestination(list, to, {
    from: activePosition(session),
    wrap,
    counted: allItemsOrDisabled(list),
  });
  if (!candidates) return;
  activateFirst(
    session,
    () => candidates,
    BY_SCRIPT,
    () => {
      session.hasMoved = true;
    },
  );
}

/** `autoActivate` has waited for the move. It has its turn if that led nowhere. */
export function resumeAutoActivate({ state: session, props }: VirtualContext): void {
  if (session && !session.pending) followOptions(session, !!props.autoActivate);
}
