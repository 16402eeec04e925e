// The time for which a VirtualFocus's field has focus.
import { firstOf } from '../../dom/arrays.js';
import { isField } from '../../dom/elements.js';
import {
  closest,
  encloses,
  firstMatchIn,
  hasDescendant,
  isElement,
  matches,
  rootsAround,
} from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import { batch, defer } from '../../runtime/index.js';
import { createTryLimit } from '../../services/focus/index.js';
import { mouseDownUnderWay } from '../../services/input/index.js';
import { allItems, INDEX_ATTRIBUTES, indexOfItem } from '../../services/items/index.js';
import {
  activateAutomatically,
  clearActive,
  followOptions,
  forgetClosedList,
  setActive,
} from './active.js';
import { belongsTo, LIST, OPTION, optionsOf } from './options.js';
import type { Session, VirtualContext } from './types.js';

const canBeField = (element: Element): boolean =>
  (isField(element) && !closest(element, 'select')) || matches(element, `[role=combobox],${LIST}`);

/** Those that show, hide, disable or select an option. */
const WATCHED = 'id style class hidden open data-state aria-disabled aria-selected';

/** Any component may render the options, anywhere, so this watches the whole page while the field has focus. */
function watchOptions(session: Session): void {
  const { context, interaction, field } = session;
  const holdsOurOption = (node: Node): boolean => {
    const option = isElement(node) && (matches(node, OPTION) ? node : firstMatchIn(node, OPTION));
    return !!option && belongsTo(context, option);
  };
  const mayShowOptions = ({ type, target, addedNodes }: MutationRecord): boolean =>
    type === 'attributes' ? holdsOurOption(target) : [...addedNodes].some(holdsOurOption);
  const observer = new MutationObserver((records) => {
    batch(() =>
      followOptions(session, !!context.props.autoActivate && records.some(mayShowOptions)),
    );
  });
  const attributeFilter = [...WATCHED.split(' '), ...INDEX_ATTRIBUTES];
  for (const root of rootsAround(field)) {
    observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }
  interaction.onEnd(() => observer.disconnect());
  // A popover opens with no change to the page.
  interaction.listen('toggle', () => followOptions(session, true));
}

/** Makes the option that a pointer is on active, and scrolls nothing. On a disabled one, none is. */
function pointAt(session: Session, origin: Element, event: Event | undefined): void {
  const option = closest(origin, OPTION);
  if (!option || !belongsTo(session.context, option)) return;
  const list = optionsOf(session.context);
  session.hasMoved = true;
  if (!list.isItem(option)) return clearActive(session, event);
  session.pending?.cancel();
  session.index = indexOfItem(list, option);
  setActive(session, option, event);
}

function followPointer(session: Session): void {
  const { context, interaction, field } = session;
  let last: PointerEvent | undefined;
  interaction.listen('pointermove', (move, origin) => {
    // Safari sends a move when the list scrolls under a mouse that lies still.
    const isStill =
      move.isTrusted && move.screenX === last?.screenX && move.screenY === last.screenY;
    last = move;
    if (!isStill && move.pointerType !== 'touch') pointAt(session, origin, move);
  });
  interaction.listen('click', (click, origin) => pointAt(session, origin, click));
  interaction.listen('pointerdown', () => {
    session.search = undefined;
    if (session.active || firstOf(allItems(optionsOf(context)))) return;
    // An app may have answered the last search by choosing, and not by opening the list.
    session.pending?.cancel();
    forgetClosedList(session);
  });
  // The browser moves focus for `mousedown`, also after a tap. A scrollbar works without it.
  interaction.listen('mousedown', (down, origin) => {
    if (!belongsTo(context, origin) || isField(origin) || encloses(field, origin)) return;
    const isInList =
      closest(origin, `${LIST},${OPTION}`) || hasDescendant(origin, `${LIST},${OPTION}`);
    if (isInList) down.preventDefault();
  });
}

export function beginSession(context: VirtualContext, field: Element): void {
  // Firefox and WebKit send no `focusout` for a field that React has replaced.
  if (context.state?.field !== field) context.state?.interaction.end();
  const interaction = !context.state && canBeField(field) && context.begin({ target: field });
  if (!interaction) return;
  const session: Session = {
    context,
    interaction,
    field,
    revealedAt: 0,
    hasMoved: false,
    hasTyped: false,
    mayTryAgain: createTryLimit('The active option'),
  };
  let leaving: Event | undefined;
  context.state = session;
  interaction.onEnd(() => {
    context.state = undefined;
    clearActive(session, leaving);
  });
  interaction.listen('focusout', (event, origin) => {
    // A window that loses focus keeps its focused element.
    if (origin !== field || (!event.relatedTarget && focusedIn(field.ownerDocument) === field))
      return;
    leaving = event;
    interaction.end();
  });
  interaction.listen('input', (event, origin) => {
    if (origin !== field) return;
    session.hasMoved = false;
    session.hasTyped = true;
    // After React has rendered the results for the new text.
    defer(() => context.state === session && activateAutomatically(session, event));
  });
  watchOptions(session);
  followPointer(session);
  // A press on an option focuses its listbox first. `autoActivate` must not scroll another option under the pointer.
  if (closest(mouseDownUnderWay()?.target, OPTION)) session.hasMoved = true;
  defer(() => context.state === session && followOptions(session, true));
}
