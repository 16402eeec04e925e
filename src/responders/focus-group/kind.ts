// FocusGroup as a kind of responder: what it hears, and what it tells the tabbing service.
import { matches } from '../../dom/flat.js';
import { focusedIn } from '../../dom/focus.js';
import type { FindResponders, ListenInOrder } from '../../runtime/index.js';
import { focusedAlready } from '../../services/focus/index.js';
import { heldKeys, modality } from '../../services/input/index.js';
import { listenForClaims } from '../../services/keys/index.js';
import { lostFocusListeners, type TabGroupKind } from '../../services/tabbing/index.js';
import { checkContent, checkGroupProps } from './checks.js';
import { onlyChosenItem, tabStopOf } from './entry.js';
import { itemsOf, stateOf } from './items.js';
import { claimGroupKey } from './keys.js';
import { followFocusedElement } from './lostFocus.js';
import { keepOneTabStop, keepReadyForReturn } from './tabbing.js';
import { targetAround } from './targets.js';
import type { FocusGroupProps, FoundGroup, GroupContext, GroupState } from './types.js';

/** The groups that have focus, innermost first. */
let focusedGroups: GroupContext[] = [];

function noteFocus({ context, target }: FoundGroup, focused: Element): void {
  const state = stateOf(context);
  if (state.standIn?.element === focused) return;
  state.standIn?.stop();
  state.pending?.cancel();
  // A dialog inside the group has nothing to do with it.
  if (!itemsOf(context, target).manages(focused)) return;
  state.last?.stop();
  state.last = followFocusedElement(context, target, focused);
}

function noteLeaving(
  { context, target }: FoundGroup,
  { relatedTarget }: FocusEvent,
  from: Element,
): void {
  const state = stateOf(context);
  const { last } = state;
  function leave(): void {
    if (last) last.hasFocus = false;
    if (relatedTarget && targetAround(context, relatedTarget as Element)) return;
    state.pending?.cancel();
    state.standIn?.stop();
    state.chosenAtLeaving = context.enabled ? onlyChosenItem(itemsOf(context, target)) : undefined;
  }
  if (relatedTarget) return leave();
  // Chromium also sends this just before it removes the element, and any browser as its window loses focus.
  queueMicrotask(() => {
    const isThere = from.isConnected && !matches(from, ':disabled');
    if (isThere && state.last === last && focusedIn(from.ownerDocument) !== from) leave();
  });
}

function followGroups(
  listen: ListenInOrder,
  find: FindResponders<FocusGroupProps, GroupState>,
): () => void {
  const enabledAround = (origin: Element): FoundGroup[] =>
    find(origin).filter(({ context }) => context.enabled);
  const recover = (): void => focusedGroups.forEach(({ state }) => state?.last?.flush());

  const stopClaiming = listenForClaims(listen, (event, view) =>
    enabledAround(view.origin).flatMap((group) => claimGroupKey(group, event, view) ?? []),
  );
  // Before the groups note the new focus, since a correction goes by where focus last was.
  const stopTabbing = keepOneTabStop(listen);
  listen('focusin', (_, origin) => {
    const groups = enabledAround(origin);
    focusedGroups = groups.map(({ context }) => context);
    for (const group of groups) noteFocus(group, origin);
  });
  listen('focusout', (event, origin) => {
    for (const group of enabledAround(origin)) noteLeaving(group, event, origin);
  });
  lostFocusListeners.add(recover);
  return () => {
    lostFocusListeners.delete(recover);
    focusedGroups = [];
    stopTabbing();
    stopClaiming();
  };
}

function onCommit(context: GroupContext, wasEnabled: boolean): void {
  const { state } = context;
  keepReadyForReturn();
  if (!context.enabled) {
    state?.last?.stop();
    state?.pending?.cancel();
    state?.standIn?.stop();
    return;
  }
  // A change of `count` alone shows in no mutation.
  if (state?.last && context.props.count !== undefined) queueMicrotask(state.last.flush);
  if (wasEnabled) return;
  if (process.env.NODE_ENV !== 'production') checkContent(context);
  // An item may have taken focus as it mounted.
  const focused = focusedAlready(context.instance, wasEnabled);
  const target = focused && targetAround(context, focused);
  if (!target) return;
  focusedGroups.push(context);
  noteFocus({ context, target }, focused);
}

export const groupKind: TabGroupKind<FocusGroupProps, GroupState> = {
  displayName: 'FocusGroup',
  needs: [modality, heldKeys],
  setup: followGroups,
  onCommit,
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkGroupProps(props);
  },
  manages: ({ context, target }, element) => itemsOf(context, target).manages(element),
  tabStopFor: ({ context, target }, from, backwards) =>
    tabStopOf(itemsOf(context, target), from, backwards),
  successorOf({ state }, gone) {
    state?.last?.flush();
    return state?.last?.element === gone ? state.last.successor : undefined;
  },
};
