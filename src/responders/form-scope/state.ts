// One FormScope's records of what the user has changed. They hold no element, and none is searched for.
import type { Edited, EditedField, FormContext, FormState } from './types.js';

export const stateOf = (context: FormContext): FormState =>
  (context.state ??= {
    edited: new Set(),
    differing: new Set(),
    byElement: new WeakMap(),
    byName: new Map(),
    byRows: new WeakMap(),
    isInside: new WeakMap(),
    rowScopes: new Set(),
    baselineKey: context.props.baselineKey,
    isDirty: false,
    hasSubmitted: false,
  });

/** Call it when a record's value or baseline has changed. */
export function compareWithBaseline({ differing }: FormState, one: Edited): void {
  if (one.value === one.baseline) differing.delete(one);
  else differing.add(one);
}

export function setByUser(state: FormState, one: Edited, value: string): void {
  one.value = value;
  one.entered = value === one.baseline ? undefined : value;
  one.isEditedSinceSubmit = true;
  one.baselineBeforeSave = undefined;
  state.edited.add(one);
  compareWithBaseline(state, one);
}

/** A field that is as it was can still get late data, which becomes its baseline. */
export function setByCode(state: FormState, one: Edited, value: string, mayBeData: boolean): void {
  if (mayBeData && one.value === one.baseline && value !== one.entered) one.baseline = value;
  one.value = value;
  compareWithBaseline(state, one);
}

/** From now on, a record's element does not lead to it. */
export function detach({ byElement }: FormState, one: EditedField): void {
  const field = one.element.deref();
  if (field && byElement.get(field) === one) byElement.delete(field);
}

export function forget(state: FormState, one: Edited): void {
  state.edited.delete(one);
  state.differing.delete(one);
  if (one.kind === 'rows') {
    const scope = one.scope.deref();
    if (scope) state.byRows.delete(scope);
    return;
  }
  detach(state, one);
  const namesakes = state.byName.get(one.identity.name);
  namesakes?.delete(one);
  if (!namesakes?.size) state.byName.delete(one.identity.name);
}
