// An element is not a field: React remounts fields, and reuses one element for several. A field is known by its
// name, and by its place among the scope's fields of that name.
import { valueOf } from './fields.js';
import { isOfGroup, nameOf, type Lookup } from './names.js';
import { stateOf } from './state.js';
import type { EditedField, FieldIdentity, FormContext } from './types.js';

/** An element never moves to another place in React's tree, so the answer is kept. */
function isInScope(context: FormContext, field: Element): boolean {
  const { isInside } = stateOf(context);
  if (!isInside.has(field)) isInside.set(field, context.contains(field));
  return isInside.get(field)!;
}

function placesOf(context: FormContext, namesakes: Element[], lookup: Lookup) {
  return lookup.once(namesakes, context, () => {
    const fields = namesakes.filter((field) => isInScope(context, field));
    return { fields, places: new Map(fields.map((field, place) => [field, place])) };
  });
}

export function identify(context: FormContext, field: Element, lookup: Lookup): FieldIdentity {
  const name = nameOf(field);
  if (isOfGroup(field)) return { name, place: 0, count: 1 };
  const { places } = placesOf(context, lookup.namesakesOf(field), lookup);
  return { name, place: places.get(field) ?? 0, count: places.size };
}

/** Whether an element is in the page, and still has a name that it had. */
export const isStillNamed = (field: Element, name: string): boolean =>
  field.isConnected && nameOf(field) === name;

/** An edited field's element, unless React has removed it or reused it for another field. */
export function elementOf({ element, identity }: EditedField): Element | undefined {
  const field = element.deref();
  return field && isStillNamed(field, identity.name) ? field : undefined;
}

/** The record of the field that an element stands for, or stood for while it had a name. */
export function findEdited(
  context: FormContext,
  field: Element,
  name = nameOf(field),
): EditedField | undefined {
  const { byElement, byName } = stateOf(context);
  const own = byElement.get(field);
  if (own?.identity.name === name) return own;
  const formOf = (input: Element): unknown => (input as HTMLInputElement).form;
  return [...(byName.get(name) ?? [])].find((one) => {
    if (!isOfGroup(field)) return one.element.deref() === field;
    const known = elementOf(one);
    return !known || !field.isConnected || formOf(known) === formOf(field);
  });
}

/** The element in which an unmounted field has come back. */
export function findSuccessor(
  context: FormContext,
  one: EditedField,
  lookup: Lookup,
): Element | undefined {
  const { name, place, count } = one.identity;
  const root = one.root.deref();
  if (!name || !root) return undefined;
  const { fields } = placesOf(context, lookup.named(root, name), lookup);
  const field = fields[place];
  const rival = field && stateOf(context).byElement.get(field);
  if (!field || (rival && rival !== one && elementOf(rival))) return undefined;
  // A neighbour may have moved up into the place, or have taken over the name. Then only the value is proof.
  const isCertain = isOfGroup(field) || (fields.length === count && !one.hasMoved);
  return isCertain || valueOf(field, lookup) === one.value ? field : undefined;
}
