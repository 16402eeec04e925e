// Gives each change to the scopes around its field: to its record, or to the list of rows that it is in.
import { isHiddenByReact } from '../../runtime/index.js';
import { isExcludedBy } from '../../services/layers/index.js';
import { actions } from './action.js';
import {
  confirmDirtiness,
  readTouched,
  recordChange,
  showDirtiness,
  type FieldChange,
} from './edited.js';
import { elementOf, findEdited, identify } from './identity.js';
import { Lookup, nameOf, typeOf } from './names.js';
import { readRows, scopesListing } from './rows.js';
import { stateOf } from './state.js';
import type { FieldIdentity, FindForms, FormContext } from './types.js';
import type { TouchedFields } from './watcher.js';

/** A scope around a field, and what the field is to that scope. */
interface Hearer {
  context: FormContext;
  target: Element;
  identity: FieldIdentity;
  /** Whether the scope compares it as part of a list of rows. */
  isListed: boolean;
}

/** The scopes that a field's change concerns. They are found early, as the change may unmount the field. */
export interface Audience {
  hearers: Hearer[];
  /** The scopes with `rows` that list it. They tell the scopes around them. */
  lists: FormContext[];
}

export function audienceOf(
  field: Element,
  found: ReturnType<FindForms>,
  lookup = new Lookup(),
): Audience {
  const lists = scopesListing(field);
  const hearers = found
    .filter(({ context }) => context.enabled && !isExcludedBy(context.instance, field))
    .map(({ context, target }) => {
      const isListed = lists.some((list) => stateOf(list).rows!.scopes.includes(context));
      // A row has no lasting place, so only its value could prove that it has come back.
      const identity = isListed
        ? { name: nameOf(field), place: 0, count: 0 }
        : (findEdited(context, field)?.identity ?? identify(context, field, lookup));
      return { context, target, identity, isListed };
    });
  return { hearers, lists };
}

function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.has(key)) groups.set(key, []);
  groups.get(key)!.push(item);
}

export type AddressedChange = FieldChange & Audience;

/** Reports the user's changes. `event` is the input behind them. */
export function reportChanges(
  changes: AddressedChange[],
  event: object = actions.current?.event ?? {},
): void {
  const listed = new Map<FormContext, Element[]>();
  const doubted = new Set<FormContext>();
  for (const change of changes) {
    const { field, before, after, hearers, lists } = change;
    if (before === after) continue;
    for (const scope of lists) addTo(listed, scope, field);
    // A list that went before it could show the change leaves the field to be recorded by itself.
    const isLostToLists = change.isAwaited || lists.every((scope) => !stateOf(scope).rows);
    for (const { context, target, identity, isListed } of hearers) {
      // The app may have answered the change by hiding the scope, which keeps its edits.
      const keepsEdits = context.enabled || isHiddenByReact(context.instance);
      if (!keepsEdits || (isListed && !isLostToLists)) continue;
      const one = recordChange(context, change, identity);
      context.emitFrom('onEdit', { event, target }, { field });
      if (one.value === one.baseline || !elementOf(one)) doubted.add(context);
      else showDirtiness(context);
    }
  }
  // The answer now rests on other fields, or on an element that has taken this one's place.
  for (const context of doubted) confirmDirtiness(context);
  for (const [scope, fields] of listed) {
    const hasRadio = fields.some((field) => typeOf(field) === 'radio');
    readRows(scope, { only: hasRadio ? undefined : fields, isByUser: true });
  }
}

/** Has the scopes read the fields that have come, gone or been written to. */
export function reportTouched(touched: TouchedFields, find: FindForms): void {
  const edited = new Map<FormContext, Element[]>();
  const written = new Map<FormContext, Element[]>();
  const rearranged = new Set<FormContext>();
  for (const field of new Set([...touched.moved, ...touched.written])) {
    const hasMoved = touched.moved.has(field);
    for (const scope of scopesListing(field)) {
      if (hasMoved) rearranged.add(scope);
      else addTo(written, scope, field);
    }
    for (const { context } of field.isConnected ? find(field) : []) {
      if (!context.enabled) continue;
      if (hasMoved && stateOf(context).rows) rearranged.add(context);
      if (stateOf(context).edited.size) addTo(edited, context, field);
    }
  }
  for (const scope of rearranged) readRows(scope);
  for (const [scope, only] of written) readRows(scope, { only });
  const lookup = new Lookup();
  for (const [context, fields] of edited) readTouched(context, fields, touched, lookup);
}
