// FocusGroup as a kind of responder: what it hears, and what it tells the tabbing and focus services.
import { focusedIn, isGuard } from '../../dom/focus.js';
import {
  documentOf,
  type FindResponders,
  type Kind,
  type ListenInOrder,
} from '../../runtime/index.js';
import {
  decideFocus,
  focusDecisions,
  focusedAlready,
  focusKeeperRole,
  requestFocus,
  standInOwnerOf,
} from '../../services/focus/index.js';
import { heldKeys, inputHistory, modality } from '../../services/input/index.js';
import { movedByFocusItem } from '../../services/items/index.js';
import { listenForClaims } from '../../services/keys/index.js';
import { popoverSources, tabGroupRole } from '../../services/tabbing/index.js';
import { checkContent, checkGroupProps, checkRows } from './checks.js';
import { moveGroupTo } from './focusItem.js';
import { itemsNear, itemsOf, itemsOfFound, stateOf } from './items.js';
import { claimGroupKey } from './keys/claim.js';
import { answerForLostFocus, wayBackIntoGroup } from './lost-focus/candidates.js';
import { rememberItem } from './lost-focus/lastItem.js';
import { onlyChosenItem, tabStopOf } from './tab-stop/entry.js';
import { groupTabbing, keepReadyForReturn } from './tab-stop/tabbing.js';
import { targetAround } from './targets.js';
import type { FocusGroupProps, FoundGroup, GroupContext, GroupState } from './types.js';

function noteFocus({ context, target }: FoundGroup, focused: Element): void {
  const items = itemsOf(context, target);
  const { state } = items;
  if (standInOwnerOf(focused)) {
    state.hasFocus = true;
    return;
  }
  // A window that gets focus back focuses again what had it.
  if (state.last?.mark.element === focused && !state.last.mark.hasLeft && !state.last.mark.goneBy)
    return;
  state.pending?.cancel();
  // A dialog inside the group has nothing to do with it.
  state.hasFocus = items.manages(focused);
  if (state.hasFocus) rememberItem(items, focused);
}

function noteLeaving(context: GroupContext, next: Element | undefined): void {
  if (next && targetAround(context, next)) return;
  const state = stateOf(context);
  const items = itemsNear(context, state.last?.mark.ancestors() ?? []);
  state.hasFocus = false;
  state.pending?.cancel();
  state.chosenAtLeaving = items && onlyChosenItem(items);
}

function followGroups(
  listen: ListenInOrder,
  find: FindResponders<FocusGroupProps, GroupState>,
): () => void {
  const enabledAround = (origin: Element): FoundGroup[] =>
    find(origin).filter(({ context }) => context.enabled);
  listen('focusin', (_, origin) => {
    if (!isGuard(origin)) for (const group of enabledAround(origin)) noteFocus(group, origin);
  });
  return listenForClaims(listen, (event, view) =>
    enabledAround(view.origin).flatMap((group) => claimGroupKey(group, event, view) ?? []),
  );
}

/** The group has been unmounted or disabled, or Suspense has hidden it and may show it again. */
function pause({ state, props }: GroupContext): void {
  if (!state) return;
  state.last?.stop();
  state.pending?.pause();
  if (props.disabled) {
    state.hasFocus = false;
    state.pending?.cancel();
  } else state.wait?.shortcuts.expire();
}

/** Takes focus back, and lets a waiting move go on, if focus was lost as the group was hidden. */
function resume(context: GroupContext): void {
  const { last, pending, hasFocus } = context.state ?? {};
  const focused = focusedIn(documentOf(context.instance));
  if (!hasFocus || !last || (focused && !targetAround(context, focused))) return pending?.cancel();
  pending?.resume();
  if (focused) return;
  requestFocus({
    rule: 'group',
    answer: () => wayBackIntoGroup(context, last.mark),
  });
  queueMicrotask(decideFocus);
}

function onCommit(context: GroupContext, wasEnabled: boolean): void {
  keepReadyForReturn();
  if (!context.enabled) return pause(context);
  // A change of `count` alone shows in no mutation.
  const last = context.state?.last;
  if (last && context.props.count !== undefined) queueMicrotask(last.look);
  if (process.env.NODE_ENV !== 'production') checkRows(context);
  if (wasEnabled) return;
  if (process.env.NODE_ENV !== 'production') checkContent(context);
  resume(context);
  // An item may have taken focus as it mounted.
  const focused = focusedAlready(context.instance, wasEnabled);
  const target = focused && targetAround(context, focused);
  if (!target) return;
  const items = itemsOf(context, target);
  items.state.hasFocus = items.manages(focused);
  if (items.state.hasFocus) rememberItem(items, focused);
}

export const groupKind: Kind<FocusGroupProps, GroupState> = {
  displayName: 'FocusGroup',
  // `groupTabbing` hears focus arrive before the groups note it, since a correction goes by where focus last was.
  // `popoverSources` tells a Tab which element has opened a popover.
  needs: [focusDecisions, groupTabbing, inputHistory, modality, heldKeys, popoverSources],
  roles: [
    /* @__PURE__ */ movedByFocusItem({ moveTo: moveGroupTo }),
    /* @__PURE__ */ tabGroupRole.playedWith({
      manages: (group, element) => itemsOfFound(group).manages(element),
      tabStopFor: (group, from, direction) => tabStopOf(itemsOfFound(group), from, direction),
    }),
    /* @__PURE__ */ focusKeeperRole.playedWith({
      rule: 'group',
      answer: answerForLostFocus,
      wayBackTo: wayBackIntoGroup,
      onLeave: noteLeaving,
    }),
  ],
  setup: followGroups,
  onCommit,
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkGroupProps(props);
  },
};
