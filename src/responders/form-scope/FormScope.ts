'use client';
import { checkFlags } from '../../dev/checks.js';
import { batch, componentOf } from '../../runtime/index.js';
import { inputHistory } from '../../services/input/index.js';
import { checkExclude } from '../../services/layers/index.js';
import {
  noteSubmit,
  readAll,
  resetBaseline,
  showDirtiness,
  stateOf,
  watchField,
} from './edited.js';
import { followEdits, isUserTyping } from './edits.js';
import type { FormContext, FormScopeProps, FormState } from './types.js';

function onCommit(context: FormContext, wasEnabled: boolean): void {
  const state = stateOf(context);
  if (!Object.is(state.baselineKey, context.props.baselineKey)) {
    state.baselineKey = context.props.baselineKey;
    resetBaseline(context);
  }
  // It keeps what was edited while it is disabled, or hidden by Suspense.
  if (context.enabled !== wasEnabled) {
    for (const one of state.edited) {
      if (context.enabled) watchField(context, one);
      else one.stopWatching?.();
    }
  }
  // The app may have set the fields. While the user types, each key would read them all.
  if (context.enabled && !isUserTyping()) readAll(context);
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
    // The fields are reset after this event. For a script's reset, a microtask is late enough.
    listen('reset', (_, form) => {
      const compareAgain = (): void => batch(() => enabledAround(form).forEach(readAll));
      queueMicrotask(compareAgain);
      setTimeout(compareAgain);
    });
    return followEdits(listen, find);
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') {
      checkExclude(name, props.exclude);
      checkFlags(name, props, ['warnOnUnload']);
    }
  },
  onCommit,
});
