'use client';
import { checkFlags } from '../../dev/checks.js';
import { componentOf, containerOf } from '../../runtime/index.js';
import { inputHistory } from '../../services/input/index.js';
import { checkExclude } from '../../services/layers/index.js';
import { actions, isUserTyping } from './action.js';
import { confirmDirtiness, readAll, showDirtiness } from './edited.js';
import { followActions } from './edits.js';
import { followInputs, lookForLateValues } from './inputs.js';
import { reportTouched } from './report.js';
import { readRows, readRowsIn, updateRows } from './rows.js';
import { noteReset, noteSave, noteSubmit } from './saving.js';
import { stateOf } from './state.js';
import type { FormContext, FormScopeProps, FormState } from './types.js';
import { fieldsTouched, stopWatching, watchAround } from './watcher.js';

/** The app may have set the fields. All are read only after a click, so that other renders cost little. */
function readAfterCommit(context: FormContext, wasEnabled: boolean): void {
  if (!wasEnabled) {
    // It keeps what was edited while it is disabled or hidden.
    if (stateOf(context).edited.size) watchAround(context, containerOf(context.instance));
    readRowsIn(context, { isByUser: false });
    return readAll(context);
  }
  if (isUserTyping()) return showDirtiness(context);
  lookForLateValues();
  readRows(context);
  if (actions.current) readAll(context);
  else confirmDirtiness(context);
}

function onCommit(context: FormContext, wasEnabled: boolean): void {
  const state = stateOf(context);
  updateRows(context);
  if (!Object.is(state.baselineKey, context.props.baselineKey)) {
    state.baselineKey = context.props.baselineKey;
    noteSave(context);
  }
  if (!context.enabled || (!state.edited.size && !state.rows)) stopWatching(context);
  if (context.enabled) readAfterCommit(context, wasEnabled);
  else showDirtiness(context);
}

/** Tells whether the user has changed the fields inside it, portals included. Fields register nothing. */
export const FormScope = /* @__PURE__ */ componentOf<FormScopeProps, FormState>({
  displayName: 'FormScope',
  portals: true,
  needs: [inputHistory],
  setup(listen, find) {
    const enabledAround = (form: Element): FormContext[] =>
      find(form).flatMap(({ context }) => (context.enabled ? context : []));
    listen('submit', (_, form) => enabledAround(form).forEach(noteSubmit));
    listen('reset', (event, form) => {
      for (const context of enabledAround(form)) noteReset(context, form, event);
    });
    const stops = [
      followInputs(listen, find),
      followActions(listen, find),
      fieldsTouched.subscribe((touched) => reportTouched(touched, find)),
    ];
    return () => stops.forEach((stop) => stop());
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkExclude(name, props.exclude);
      checkFlags(name, props, ['warnOnUnload', 'rows']);
    }
  },
  onCommit,
});
