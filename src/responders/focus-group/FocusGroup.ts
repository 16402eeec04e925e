'use client';
import { checkFlags, show, warn } from '../../dev/checks.js';
import { keepsArrowKeys } from '../../dom/elements.js';
import { isChord } from '../../dom/events.js';
import { tryFocus } from '../../dom/focus.js';
import { componentOf, regionsOf, type FoundResponder } from '../../runtime/index.js';
import { focusedAlready } from '../../services/input/index.js';
import { addClaim, claimAround } from '../../services/keys/index.js';
import type { TabGroupKind } from '../../services/tabbing/index.js';
import { isKeyOf, moveByKey } from './arrows.js';
import { groups, keepOneStop, stopOf } from './oneStop.js';
import { findByLabel, searchWith } from './typeahead.js';
import type { FocusGroupProps, GroupContext, GroupState } from './types.js';

/** Claims a key if it is this group's. Of the groups that do, the innermost gets it. */
function claimFor(
  { context, target }: FoundResponder<FocusGroupProps, GroupState>,
  event: KeyboardEvent,
  origin: Element,
): void {
  const search = searchWith(event, context);
  if (!search && (isChord(event) || !isKeyOf(context, event.key))) return;
  if (keepsArrowKeys(origin)) return context.drop('focused control');

  function accept(item: Element): boolean {
    if (item === origin) return true;
    if (!tryFocus(item)) return false;
    context.emit('onFocusMove', { ...context.describe(event, target), item });
    return true;
  }
  function take(): void {
    context.state = {
      ...context.state,
      search: search ? { text: search, at: event.timeStamp } : undefined,
    };
    if (!search) return moveByKey(context, event.key, origin, target, accept);
    const item = findByLabel(context, search, origin);
    if (item) accept(item);
  }
  // Focus moves once the page's handlers have seen the key where it was pressed.
  addClaim(
    event,
    claimAround(context, target, () => context.defer(take)),
  );
}

function checkProps(props: FocusGroupProps): void {
  checkFlags('FocusGroup', props, ['wrap', 'typeahead']);
  if ([undefined, 'horizontal', 'vertical', 'both', 'grid'].includes(props.orientation)) return;
  warn(
    `<FocusGroup>: orientation is ${show(props.orientation)}, so all four arrows move. ` +
      'Pass "horizontal", "vertical", "both" or "grid".',
  );
}

function checkPlace(context: GroupContext): void {
  if (context.targets().length || !regionsOf(context.instance).length) return;
  warn(
    "<FocusGroup> holds only a portal, and a portal's content is no item. Put it inside the portal.",
  );
}

const groupKind: TabGroupKind<FocusGroupProps, GroupState> = {
  displayName: 'FocusGroup',
  manages: () => true,
  tabStopFor: ({ context }, from, backwards) => stopOf(context, from, backwards),
  setup(listen, find) {
    listen('keydown', (event, origin) => {
      for (const hit of event.key ? find(origin) : []) {
        if (hit.context.enabled) claimFor(hit, event, origin);
      }
    });
    listen('focusin', (_, origin) => {
      for (const { context } of find(origin))
        context.state = { ...context.state, last: new WeakRef(origin) };
    });
    return keepOneStop(listen);
  },
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkProps(props);
  },
  onCommit(context, wasEnabled) {
    if (!context.enabled) groups.delete(context);
    else if (!wasEnabled) {
      groups.add(context);
      if (process.env.NODE_ENV !== 'production') checkPlace(context);
      // An item may have taken focus as it mounted.
      const focused = focusedAlready(context.instance, wasEnabled);
      if (focused && context.contains(focused)) context.state = { last: new WeakRef(focused) };
    }
  },
};

/** Makes the controls inside it one tab stop, with arrow keys between them. Its items register nothing. */
export const FocusGroup = /* @__PURE__ */ componentOf(groupKind);
