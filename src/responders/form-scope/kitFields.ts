// A kit's control shows its change only in the DOM: React writes an input's `value` attribute, or adds and
// removes hidden inputs. The mutations tell what was there before, so no other field is read.
import { isElement, matches } from '../../dom/flat.js';
import type { FieldChange } from './edited.js';
import {
  hiddenValue,
  holdsField,
  isKitField,
  isSameField,
  nameOf,
  namesakesOf,
  valueOf,
} from './fields.js';

/** A change, and an element in the page by which its FormScopes are found. */
export type ScopedChange = FieldChange & { near: Element };

const isHiddenInput = (element: Element): boolean => matches(element, 'input[type=hidden]');

export function changesIn(mutations: MutationRecord[]): ScopedChange[] {
  const oldValues = new Map<Element, string>();
  const added = new Set<Element>();
  const removed = new Map<Element, Element>();
  let hasSectionChanged = false;
  for (const { target, type, oldValue, addedNodes, removedNodes } of mutations) {
    const element = target as Element;
    if (type === 'attributes' && isKitField(element) && !oldValues.has(element)) {
      oldValues.set(element, oldValue ?? '');
    }
    for (const node of [...addedNodes, ...removedNodes].filter(isElement)) {
      if (!isHiddenInput(node)) hasSectionChanged ||= holdsField(node);
      else if (node.isConnected) added.add(node);
      else removed.set(node, element);
    }
  }

  function changeOf(field: Element): ScopedChange {
    const near = removed.get(field) ?? field;
    const after = valueOf(field);
    if (!isHiddenInput(field)) return { field, near, after, before: oldValues.get(field)! };
    const gone = [...removed.keys()].filter((other) => isSameField(field, other));
    const earlier = [...namesakesOf(field).filter((other) => !added.has(other)), ...gone];
    const values = earlier.map((one) => oldValues.get(one) ?? (one as HTMLInputElement).value);
    return { field, near, after, before: hiddenValue(values) };
  }

  // Hidden inputs that come or go with other fields are another part of the form, and no edit.
  const listed = hasSectionChanged ? [] : [...added, ...removed.keys()].filter(nameOf);
  const fields = [...oldValues.keys(), ...listed].filter(
    (field) => !matches(field, '[type=checkbox],[type=radio]'),
  );
  return fields
    .filter((field, at) => !fields.slice(0, at).some((other) => isSameField(other, field)))
    .map(changeOf);
}
