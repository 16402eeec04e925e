// A kit's control shows its change only in the DOM: React writes an input's `value` attribute, or adds and
// removes hidden inputs. The mutations tell what was there before, so no other field is read.
import { isElement, matches } from '../../dom/flat.js';
import type { FieldChange } from './edited.js';
import { hiddenValue, holdsField, isKitField, valueOf } from './fields.js';
import { nameOf, type Lookup } from './names.js';
import { oldAttributes } from './watcher.js';

/** A change, and an element in the page by which its FormScopes are found. */
export type ScopedChange = FieldChange & { near: Element };

const isHiddenInput = (element: Element): boolean => matches(element, 'input[type=hidden]');

/** Hidden inputs of one name are one field. */
const keyOf = (field: Element): Element | string =>
  (isHiddenInput(field) && nameOf(field)) || field;

export function changesIn(mutations: MutationRecord[], lookup: Lookup): ScopedChange[] {
  const oldValues = oldAttributes(mutations, 'value');
  const renamed = oldAttributes(mutations, 'name');
  const added = new Set<Element>();
  const removed = new Map<Element, Element>();
  let hasSectionChanged = false;
  for (const { target, addedNodes, removedNodes } of mutations) {
    for (const node of [...addedNodes, ...removedNodes].filter(isElement)) {
      if (!isHiddenInput(node)) hasSectionChanged ||= holdsField(node);
      else if (node.isConnected) added.add(node);
      else removed.set(node, target as Element);
    }
  }
  const gone = new Map<Element | string, Element[]>();
  for (const field of removed.keys()) {
    if (!gone.has(keyOf(field))) gone.set(keyOf(field), []);
    gone.get(keyOf(field))!.push(field);
  }

  function changeOf(field: Element): ScopedChange {
    const near = removed.get(field) ?? field;
    const after = valueOf(field, lookup);
    if (!isHiddenInput(field)) return { field, near, after, before: oldValues.get(field)! };
    const stayed = lookup.namesakesOf(field).filter((other) => !added.has(other));
    const values = [...stayed, ...(gone.get(keyOf(field)) ?? [])].map(
      (one) => oldValues.get(one) ?? (one as HTMLInputElement).value,
    );
    return { field, near, after, before: hiddenValue(values) };
  }

  // An element with a new name is another field, which has had no other value.
  const written = [...oldValues.keys()].filter((field) => isKitField(field) && !renamed.has(field));
  // Hidden inputs that come or go with other fields are another part of the form, and no edit.
  const listed = hasSectionChanged ? [] : [...added, ...removed.keys()].filter(nameOf);
  const fields = new Map<Element | string, Element>();
  for (const field of [...written, ...listed]) {
    if (!fields.has(keyOf(field)) && !matches(field, '[type=checkbox],[type=radio]'))
      fields.set(keyOf(field), field);
  }
  return [...fields.values()].map(changeOf);
}
