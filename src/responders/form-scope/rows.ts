// A scope with `rows` keeps a list of its fields and their values. To that scope and to those around it, the whole
// list is one value. The list is kept ahead of time, since a row is gone by the time that its removal shows.
import { outermostInOrder } from '../../dom/flat.js';
import {
  isHiddenByReact,
  ownersAbove,
  parentNodeOfTargets,
  regionsOf,
  SPEC,
  type ResponderInstance,
} from '../../runtime/index.js';
import { isExcludedBy } from '../../services/layers/index.js';
import { actions, mayRowsAnswer } from './action.js';
import { showDirtiness } from './edited.js';
import { valueOf } from './fields.js';
import { Lookup, optionOf, typeOf } from './names.js';
import { isUnsettled } from './seen.js';
import { setByCode, setByUser, stateOf } from './state.js';
import type { EditedRows, FormContext, ListedField, RowList } from './types.js';
import { fieldsIn, watchAround } from './watcher.js';

/** A removed field leads to no scope, so the scopes that list it are noted. */
const listers = /* @__PURE__ */ new WeakMap<Element, Set<FormContext>>();

/** The scopes with `rows` whose lists have a field, or had it until it was removed. */
export const scopesListing = (field: Element): FormContext[] =>
  [...(listers.get(field) ?? [])].filter((scope) => {
    const { rows } = stateOf(scope);
    return rows && (rows.fields.has(field) || !field.isConnected);
  });

/** The scopes that compare a list: its own, and those around it up to one whose list includes this one. */
function comparersOf({ scopes }: RowList): FormContext[] {
  const end = scopes.findIndex((scope, at) => at > 0 && stateOf(scope).rows);
  return scopes.slice(0, end < 0 ? undefined : end).filter(({ enabled }) => enabled);
}

function listedValueOf(field: Element, lookup: Lookup): string {
  if (typeOf(field) === 'hidden') return (field as HTMLInputElement).value;
  return optionOf(field) + valueOf(field, lookup);
}

const NUMBERS = /[\da-f-]{36}|\d+/g;

function listFields(context: FormContext, rows: RowList, lookup: Lookup): void {
  const regions = outermostInOrder(regionsOf(context.instance));
  for (const node of [parentNodeOfTargets(context.instance), ...regions])
    watchAround(context, node);
  const fields = new Map<Element, ListedField>();
  const names = new Set<string>();
  for (const field of regions.flatMap(fieldsIn)) {
    const excludedIn = rows.scopes.filter(({ instance }) => isExcludedBy(instance, field));
    if (excludedIn.includes(context)) continue;
    const kept = isUnsettled(field) ? rows.fields.get(field)?.value : undefined;
    fields.set(field, { value: kept ?? listedValueOf(field, lookup), excludedIn });
    names.add(field.getAttribute('name')?.replace(NUMBERS, '') ?? '');
    listers.set(field, (listers.get(field) ?? new Set<FormContext>()).add(context));
  }
  rows.fields = fields;
  rows.name = [...names].sort().join();
}

/** The name is part of the value, since React may reuse the scope for other rows that look the same. */
function valueFor(scope: FormContext, { name, fields }: RowList): string {
  const counted = [...fields.values()].filter(({ excludedIn }) => !excludedIn.includes(scope));
  return JSON.stringify([counted.length ? name : '', counted.map(({ value }) => value)]);
}

/** Gives a scope that has mounted the record of an unmounted one with the same rows. */
function adoptRecord(scope: FormContext, context: FormContext, name: string): void {
  const { edited, byRows } = stateOf(scope);
  if (!name || byRows.has(context)) return;
  for (const one of edited) {
    if (one.kind !== 'rows' || one.name !== name) continue;
    const owner = one.scope.deref();
    if (owner && (owner.enabled || isHiddenByReact(owner.instance))) continue;
    one.scope = new WeakRef(context);
    byRows.set(context, one);
    return;
  }
}

function emitEdit(scope: FormContext, field: Element): void {
  if (!scope.isHeard('onEdit')) return;
  const found = field.isConnected && scope.find(field).find(({ context }) => context === scope);
  const target = found ? found.target : (scope.targets()[0] ?? field);
  scope.emitFrom('onEdit', { event: actions.current?.event ?? {}, target }, { field });
}

/** A field that has gone, or else the first that is new in its place or has a new value. */
function firstDifference(before: RowList['fields'], after: RowList['fields']): Element | undefined {
  const earlier = [...before];
  const isNew = ([field, { value }]: [Element, ListedField], at: number): boolean =>
    earlier[at]?.[0] !== field || earlier[at][1].value !== value;
  return (earlier.find(([field]) => !after.has(field)) ?? [...after].find(isNew))?.[0];
}

interface Reading {
  /** The fields to read. Without it, they are listed anew. */
  only?: Element[] | undefined;
  /** Whether a difference is known to be the user's, or known not to be. */
  isByUser?: boolean | undefined;
}

/** Brings a scope's list up to date, and with it the scopes that compare the list. */
export function readRows(context: FormContext, { only, isByUser }: Reading = {}): void {
  const { rows } = stateOf(context);
  if (!rows) return;
  const lookup = new Lookup();
  const before = { ...rows };
  if (only) {
    const changed = only.flatMap((field): [Element, ListedField][] => {
      const listed = rows.fields.get(field);
      if (!listed || isUnsettled(field)) return [];
      const value = listedValueOf(field, lookup);
      return value === listed.value ? [] : [[field, { ...listed, value }]];
    });
    if (!changed.length) return;
    rows.fields = new Map([...rows.fields, ...changed]);
  } else listFields(context, rows, lookup);

  const edited = (isByUser ?? mayRowsAnswer(rows)) && firstDifference(before.fields, rows.fields);
  for (const scope of comparersOf(rows)) {
    const state = stateOf(scope);
    if (rows.name !== before.name) adoptRecord(scope, context, rows.name);
    const known = state.byRows.get(context);
    if (!known && !edited) continue;
    const [earlier, value] = [valueFor(scope, before), valueFor(scope, rows)];
    if (edited && value !== earlier) {
      const one: EditedRows = known ?? {
        kind: 'rows',
        scope: new WeakRef(context),
        name: before.name || rows.name,
        baseline: earlier,
        value,
        isEditedSinceSubmit: true,
      };
      state.byRows.set(context, one);
      setByUser(state, one, value);
      emitEdit(scope, edited);
    } else if (known) setByCode(state, known, value, true);
    showDirtiness(scope);
  }
}

/** Reads the lists of all the scopes with `rows` in a scope. */
export function readRowsIn(context: FormContext, reading?: Reading): void {
  for (const scope of stateOf(context).rowScopes) readRows(scope, reading);
}

/** Starts or stops keeping a scope's list, as its props say. */
export function updateRows(context: FormContext): void {
  const state = stateOf(context);
  const isWanted = context.enabled && !!context.props.rows;
  if (state.rows && !isWanted) {
    for (const scope of state.rows.scopes) stateOf(scope).rowScopes.delete(context);
    state.rows = undefined;
  } else if (isWanted && !state.rows) {
    const around = (ownersAbove(context.instance) as ResponderInstance[])
      .filter((owner) => SPEC in owner && owner[SPEC].kinds.includes(context.kind))
      .map((owner) => owner.contextFor(context.kind) as unknown as FormContext);
    const scopes = [context, ...around];
    state.rows = { fields: new Map(), name: '', scopes, mountedAfter: actions.count };
    for (const scope of scopes) stateOf(scope).rowScopes.add(context);
    readRows(context, { isByUser: false });
  }
}
