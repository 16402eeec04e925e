// One FormScope's edited fields, and whether any differs from its baseline.
import { watchElement, watchTree } from '../../dom/watch.js';
import { batch, documentOf } from '../../runtime/index.js';
import { followsInput } from '../../services/input/index.js';
import { isExcludedBy } from '../../services/layers/index.js';
import { isSameField, nameOf, namesakesOf, valueOf } from './fields.js';
import type { EditedField, FormContext, FormState } from './types.js';

export const stateOf = (context: FormContext): FormState =>
  (context.state ??= {
    edited: new Set(),
    baselineKey: context.props.baselineKey,
    isDirty: false,
    hasSubmitted: false,
  });

function askBeforeUnload(context: FormContext): () => void {
  const view = documentOf(context.instance).defaultView;
  const ask = (event: BeforeUnloadEvent): void => {
    event.preventDefault();
    // Chromium before 119 looks only at this.
    event.returnValue = true;
  };
  // It is not a shared listener, which would stay. Some browsers cache no page that has one.
  view?.addEventListener('beforeunload', ask);
  return () => view?.removeEventListener('beforeunload', ask);
}

export function showDirtiness(context: FormContext): void {
  const state = stateOf(context);
  const differs = ({ field, value, baseline }: EditedField): boolean =>
    value !== baseline && !isExcludedBy(context.instance, field);
  const isDirty = context.enabled && [...state.edited].some(differs);
  if (isDirty && context.props.warnOnUnload) state.stopWarning ??= askBeforeUnload(context);
  else {
    state.stopWarning?.();
    state.stopWarning = undefined;
  }
  if (isDirty === state.isDirty) return;
  state.isDirty = isDirty;
  context.emitState('onDirtyChange', isDirty, document.documentElement);
}

/** Reads a field that code may have changed. */
function readAgain(context: FormContext, one: EditedField): void {
  if (!one.field.isConnected) {
    const back = namesakesOf(one.field).find(
      (other) => isSameField(one.field, other) && context.contains(other),
    );
    if (!back) return;
    one.field = back;
    watchField(context, one);
  }
  // A field that is as it was can still get late data.
  const isLateData = one.value === one.baseline && !followsInput();
  one.value = valueOf(one.field);
  if (isLateData) one.baseline = one.value;
}

/** Follows a field as React gives it another value, as it unmounts, and until it comes back. */
export function watchField(context: FormContext, one: EditedField): void {
  const { field } = one;
  one.stopWatching?.();
  const check = (): void =>
    batch(() => {
      readAgain(context, one);
      showDirtiness(context);
    });
  if (!field.isConnected) {
    one.stopWatching = nameOf(field) ? watchTree(field.ownerDocument, check) : undefined;
    return;
  }
  const observer = new MutationObserver(check);
  observer.observe(field, {
    attributeFilter: ['value'],
    childList: true,
    characterData: true,
    subtree: true,
  });
  const stopWatchingRemoval = watchElement(field, () => {
    if (field.isConnected) return;
    watchField(context, one);
    check();
  });
  one.stopWatching = () => {
    observer.disconnect();
    stopWatchingRemoval();
  };
}

export interface FieldChange {
  field: Element;
  before: string;
  after: string;
}

/** Records what the user did to a field. Tells whether that was news. */
export function recordChange(context: FormContext, { field, before, after }: FieldChange): boolean {
  if (before === after || isExcludedBy(context.instance, field)) return false;
  const { edited } = stateOf(context);
  const all = [...edited];
  const known =
    all.find((one) => one.field === field) ?? all.find((one) => isSameField(one.field, field));
  const one = known ?? { field, baseline: before, value: after, isEditedSinceSubmit: true };
  const isWatched = known?.field === field;
  edited.add(Object.assign(one, { field, value: after, isEditedSinceSubmit: true }));
  if (!isWatched) watchField(context, one);
  return true;
}

export function readAll(context: FormContext): void {
  for (const one of stateOf(context).edited) readAgain(context, one);
  showDirtiness(context);
}

export function noteSubmit(context: FormContext): void {
  readAll(context);
  stateOf(context).hasSubmitted = true;
  for (const one of stateOf(context).edited)
    Object.assign(one, { submitted: one.value, isEditedSinceSubmit: false });
}

/** Only what the user has changed since the last submit is still unsaved. With no submit, nothing is. */
export function resetBaseline(context: FormContext): void {
  const state = stateOf(context);
  const { edited, hasSubmitted } = state;
  state.hasSubmitted = false;
  for (const one of edited) {
    one.baseline = one.submitted ?? one.baseline;
    one.submitted = undefined;
    if (hasSubmitted && one.isEditedSinceSubmit) continue;
    one.stopWatching?.();
    edited.delete(one);
  }
}
