// Keeps the records of a scope's edited fields up to date, and tells whether any differs from its baseline.
import { followsInput } from '../../services/input/index.js';
import { isExcludedBy } from '../../services/layers/index.js';
import { isKitField, isNativeFormField, valueOf } from './fields.js';
import { elementOf, findEdited, findSuccessor, identify } from './identity.js';
import { Lookup, nameOf } from './names.js';
import { isUnsettled, noteValue } from './seen.js';
import { detach, setByCode, setByUser, stateOf } from './state.js';
import type { Edited, EditedField, FieldIdentity, FormContext } from './types.js';
import { warnOfUnload } from './unload.js';
import { watchAround, type TouchedFields } from './watcher.js';

function counts(context: FormContext, one: Edited): boolean {
  if (one.kind === 'rows') return true;
  const field = elementOf(one);
  if (field) one.isExcluded = isExcludedBy(context.instance, field);
  return !one.isExcluded;
}

/** `check` may bring a record up to date first. The first one that still differs ends the search. */
function isUnsaved(context: FormContext, check?: (one: Edited) => void): boolean {
  const { differing } = stateOf(context);
  for (const one of differing) {
    check?.(one);
    if (differing.has(one) && counts(context, one)) return true;
  }
  return false;
}

export function showDirtiness(context: FormContext, check?: (one: Edited) => void): void {
  const state = stateOf(context);
  const hasEdits = isUnsaved(context, check);
  warnOfUnload(context, hasEdits);
  const isDirty = context.enabled && hasEdits;
  if (isDirty === state.isDirty) return;
  state.isDirty = isDirty;
  context.emitState('onDirtyChange', isDirty, document.documentElement);
}

function attach(context: FormContext, one: EditedField, field: Element): void {
  if (one.element.deref() !== field) {
    detach(stateOf(context), one);
    one.element = new WeakRef(field);
  }
  if (field.isConnected) one.root = new WeakRef(field.getRootNode());
  stateOf(context).byElement.set(field, one);
  if (context.enabled) watchAround(context, field.isConnected ? field : field.ownerDocument);
}

/** Reads a field that code may have changed, or that may have come back. */
function readAgain(context: FormContext, one: Edited, lookup: Lookup, mayBeData: boolean): void {
  if (one.kind === 'rows') return;
  const own = elementOf(one);
  const last = one.element.deref();
  if (!own && last?.isConnected) one.hasMoved ||= valueOf(last, lookup) === one.value;
  const field = own ?? findSuccessor(context, one, lookup);
  if (!field) return;
  one.hasMoved = false;
  attach(context, one, field);
  if (isUnsettled(field)) return;
  const value = valueOf(field, lookup);
  if (value === one.awaited) one.awaited = undefined;
  if (value === one.value || one.awaited !== undefined) return;
  // A kit's field or an editor is still to be compared with what was last seen.
  if (isNativeFormField(field) && !isKitField(field)) noteValue(field, value);
  setByCode(stateOf(context), one, value, mayBeData);
}

function readWithPlace(context: FormContext, one: Edited, lookup: Lookup, mayBeData: boolean) {
  readAgain(context, one, lookup, mayBeData);
  if (one.kind === 'rows') return;
  const field = elementOf(one);
  if (field) one.identity = identify(context, field, lookup);
}

export function readAll(context: FormContext, mayBeData = !followsInput()): void {
  const lookup = new Lookup();
  for (const one of stateOf(context).edited) readWithPlace(context, one, lookup, mayBeData);
  showDirtiness(context);
}

/** Reads only as many fields as it takes to know that the scope is still dirty. */
export function confirmDirtiness(context: FormContext): void {
  const lookup = new Lookup();
  showDirtiness(context, (one) => readAgain(context, one, lookup, false));
}

/** Reads the records that some of a scope's fields may stand for. */
export function readTouched(
  context: FormContext,
  fields: Element[],
  { moved }: TouchedFields,
  lookup: Lookup,
): void {
  const { byElement, byName } = stateOf(context);
  const mayBeData = !followsInput();
  const names = new Map<string, Element>();
  for (const field of fields) {
    if (isUnsettled(field) && !moved.has(field)) continue;
    const own = byElement.get(field);
    if (own) readAgain(context, own, lookup, mayBeData);
    if (moved.has(field) || own?.identity.name !== nameOf(field)) names.set(nameOf(field), field);
  }
  for (const [name, field] of names) {
    for (const one of byName.get(name) ?? []) {
      if (!elementOf(one)) one.root = new WeakRef(field.getRootNode());
      readWithPlace(context, one, lookup, mayBeData);
    }
  }
  showDirtiness(context);
}

export interface FieldChange {
  field: Element;
  before: string;
  after: string;
  /** Whether the field has gone while React had yet to take `after`. */
  isAwaited?: boolean;
}

/** Records what the user did to a field, whose element may have gone since. Returns the field's record. */
export function recordChange(
  context: FormContext,
  { field, before, after, isAwaited }: FieldChange,
  identity: FieldIdentity,
): EditedField {
  const state = stateOf(context);
  const { name } = identity;
  const one: EditedField = findEdited(context, field, name) ?? {
    kind: 'field',
    identity,
    element: new WeakRef(field),
    root: new WeakRef(field.ownerDocument),
    baseline: before,
    value: before,
    isEditedSinceSubmit: true,
  };
  // Data may have come unseen.
  if (state.edited.has(one)) setByCode(state, one, before, true);
  // React may never take the value, so it cannot make the field clean.
  setByUser(state, one, isAwaited && after === one.baseline ? before : after);
  one.awaited = isAwaited ? after : undefined;
  if (name) state.byName.set(name, (state.byName.get(name) ?? new Set<EditedField>()).add(one));
  attach(context, one, field);
  return one;
}
