// How a submit, a reset and a new `baselineKey` move the baselines.
import { batch } from '../../runtime/index.js';
import { expectNoLateRows } from './action.js';
import { readAll, showDirtiness } from './edited.js';
import { isControlled } from './fields.js';
import { elementOf } from './identity.js';
import { readRowsIn } from './rows.js';
import { compareWithBaseline, forget, stateOf } from './state.js';
import type { Edited, FormContext } from './types.js';

function settleRows(context: FormContext): void {
  readRowsIn(context);
  for (const scope of stateOf(context).rowScopes) expectNoLateRows(stateOf(scope).rows!);
}

export function noteSubmit(context: FormContext): void {
  const state = stateOf(context);
  settleRows(context);
  readAll(context);
  state.hasSubmitted = true;
  for (const one of state.edited) {
    one.submitted = one.value;
    one.isEditedSinceSubmit = false;
  }
}

/** Only what the user has changed since the last submit is still unsaved. With no submit, nothing is. */
export function noteSave(context: FormContext): void {
  const state = stateOf(context);
  settleRows(context);
  for (const one of state.edited) {
    if (state.hasSubmitted && one.isEditedSinceSubmit) {
      one.baselineBeforeSave = one.baseline;
      one.baseline = one.submitted ?? one.baseline;
      one.submitted = undefined;
      compareWithBaseline(state, one);
    } else forget(state, one);
  }
  state.hasSubmitted = false;
}

/** Whether a form's reset has set a record's value. It leaves a controlled field as the app renders it. */
function wasReset(one: Edited, form: Element, earlierValue: string): boolean {
  if (one.kind === 'rows') return one.value !== earlierValue;
  const field = elementOf(one) as HTMLInputElement | undefined;
  return field?.form === form && (one.value !== earlierValue || !isControlled(field));
}

/** Call it as a form is about to be reset. React's reset may come before or after the new `baselineKey`. */
export function noteReset(context: FormContext, form: Element, event: Event): void {
  const state = stateOf(context);
  const earlier = new Map([...state.edited].map((one) => [one, one.value]));

  function compareAgain(): void {
    if (event.eventPhase || !context.enabled) return;
    readRowsIn(context);
    readAll(context);
    for (const [one, value] of earlier) {
      if (event.defaultPrevented || !state.edited.has(one) || !wasReset(one, form, value)) continue;
      if (one.value === one.baselineBeforeSave) one.baseline = one.value;
      one.baselineBeforeSave = undefined;
      if (one.value !== one.baseline) continue;
      // The reset has thrown away what was typed since the submit.
      one.isEditedSinceSubmit = false;
      one.entered = undefined;
      compareWithBaseline(state, one);
    }
    earlier.clear();
    showDirtiness(context);
  }

  // The fields are reset after this event. For a script's reset, a microtask is late enough.
  queueMicrotask(() => batch(compareAgain));
  setTimeout(() => batch(compareAgain));
}
