// Fast Refresh makes a new version of a custom responder, while a module that did not run again still
// observes the old one. None of this is in a production bundle.
import { SORT, type Host, type Sort } from '../model.js';
import { isBeingRefreshed, requestedTypeOf } from '../tree.js';

const families = /* @__PURE__ */ new WeakMap<Sort, Set<Sort>>();
const newestByName = /* @__PURE__ */ new Map<string, Sort>();

export function noteNewest(sort: Sort): void {
  newestByName.set(sort.displayName, sort);
}

/** React shows that two components are versions of one only as it mounts or replaces an instance. */
export function noteVersions(host: Host, sorts: WeakMap<object, Sort>): void {
  const own = host[SORT];
  const other = isBeingRefreshed(host)
    ? newestByName.get(own.displayName)
    : sorts.get(Object(requestedTypeOf(host)));
  if (!other || other === own) return;
  const family = new Set([own, other].flatMap((sort) => [...(families.get(sort) ?? [sort])]));
  for (const sort of family) families.set(sort, family);
}

export const areVersions = (a: Sort, b: Sort): boolean => !!families.get(a)?.has(b);
