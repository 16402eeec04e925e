// An action is a click, a key or a drop in a FormScope, and the moment after it in which the page answers.
import { currentEvent } from '../../dom/events.js';
import { stateOf } from './state.js';
import type { FormContext, RowList } from './types.js';

export interface Action {
  event: Event;
  forms: Set<FormContext>;
  /** Whether it began with a key or with text in a field. Then only that field is read. */
  isTyping: boolean;
  hasClicked?: boolean;
  observer: MutationObserver;
  timer?: ReturnType<typeof setTimeout> | undefined;
  /** The editor that it may change, though no `input` tells of that. */
  editor?: Element | undefined;
}

/** The one that is under way, and a count that goes up with each click, key and drop. */
export const actions: { current?: Action | undefined; count: number } = { count: 0 };

/** Whether what renders now may be the answer to a key, or to text that came in some other way. */
export const isUserTyping = (): boolean =>
  actions.current?.isTyping ?? currentEvent()?.type === 'input';

/** Whether a change to some rows would now be the answer to an action, in their scope or in one around it. */
export const mayRowsAnswer = ({ scopes, mountedAfter }: RowList): boolean =>
  scopes.some((scope) => {
    const { lastAction } = stateOf(scope);
    if (!lastAction || lastAction.number <= mountedAfter) return false;
    return actions.current?.forms.has(scope) || performance.now() < lastAction.answersUntil;
  });

/** Rows that change after a submit or a save come from the server. */
export function expectNoLateRows({ scopes }: RowList): void {
  for (const { lastAction } of scopes.map(stateOf)) if (lastAction) lastAction.answersUntil = 0;
}
