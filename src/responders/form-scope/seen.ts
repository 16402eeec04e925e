// The value of each field when it was last seen, and the fields whose new value has yet to settle.
import { matches } from '../../dom/flat.js';
import { inputCounts } from '../../services/input/index.js';
import { earlierValueOf, valueOf } from './fields.js';
import { nameOf, typeOf } from './names.js';

const seen = /* @__PURE__ */ new WeakMap<
  Element,
  { name: string; value: string; stroke: number }
>();

export function noteValue(field: Element, value = valueOf(field)): void {
  seen.set(field, { name: nameOf(field), value, stroke: inputCounts.strokes });
}

export function lastSeenValueOf(field: Element): string | undefined {
  const last = seen.get(field);
  return last?.name === nameOf(field) ? last.value : undefined;
}

/** Code may have changed a field unseen since an earlier stroke. */
export const valueSeenInThisStroke = (field: Element): string | undefined =>
  seen.get(field)?.stroke === inputCounts.strokes ? lastSeenValueOf(field) : undefined;

/** A field's value before the event that is under way. A kit tells of each change to a hidden select. */
export const valueBefore = (field: Element): string =>
  (matches(field, 'select[aria-hidden]') ? lastSeenValueOf(field) : valueSeenInThisStroke(field)) ??
  earlierValueOf(field);

/** From the user's input until React has taken, refused or changed the value. Only `inputs.ts` reads such a field. */
const unsettled = /* @__PURE__ */ new Map<Element | string, number>();

/** Input on one radio changes all of its group. */
const keyOf = (field: Element): Element | string =>
  (typeOf(field) === 'radio' && nameOf(field)) || field;

export const isUnsettled = (field: Element): boolean => unsettled.has(keyOf(field));

/** Returns a function that takes the mark away. */
export function markAsUnsettled(field: Element): () => void {
  const key = keyOf(field);
  unsettled.set(key, (unsettled.get(key) ?? 0) + 1);
  return () => {
    const count = unsettled.get(key)! - 1;
    if (count) unsettled.set(key, count);
    else unsettled.delete(key);
  };
}
