// Fast Refresh makes a new version of a custom responder, while a module that did not run again still
// observes the old one. None of this is in a production bundle.
import { SPEC, specOf, type ComponentSpec, type ResponderInstance } from '../model.js';
import { isBeingRefreshed, requestedTypeOf } from '../tree/index.js';

const families = /* @__PURE__ */ new WeakMap<ComponentSpec, Set<ComponentSpec>>();
const newestByName = /* @__PURE__ */ new Map<string, ComponentSpec>();

export function noteNewest(spec: ComponentSpec): void {
  newestByName.set(spec.displayName, spec);
}

/** React shows that two components are versions of one only as it mounts or replaces an instance. */
export function noteVersions(instance: ResponderInstance): void {
  const own = instance[SPEC];
  const other = isBeingRefreshed(instance)
    ? newestByName.get(own.displayName)
    : specOf(requestedTypeOf(instance));
  if (!other || other === own) return;
  const family = new Set([own, other].flatMap((spec) => [...(families.get(spec) ?? [spec])]));
  for (const spec of family) families.set(spec, family);
}

export const areVersions = (a: ComponentSpec, b: ComponentSpec): boolean =>
  !!families.get(a)?.has(b);
