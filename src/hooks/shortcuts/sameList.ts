/**
 * Whether two lists of shortcuts say the same. A label may be anything, such as an element that each render makes
 * anew, so values are compared by content. Names that start with `_` are React's own records.
 */
export function isSameContent(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(a, b) || seen.has(a)) return true;
  if (typeof a === 'function' && typeof b === 'function') return String(a) === String(b);
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  seen.add(a);
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every(
      (name) =>
        name.startsWith('_') || isSameContent(Reflect.get(a, name), Reflect.get(b, name), seen),
    )
  );
}
