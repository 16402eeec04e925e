// Shows a state in an attribute that the app may render too. Then the app's value stands.
import { anyKind, type Kind, type StateName } from '../model.js';
import { renderedPropOf } from '../tree/index.js';
import type { Responder } from '../types.js';
import { createComponent } from './component.js';
import { KindContext } from './Context.js';

/** One responder's use of one attribute. Give it the elements that are to have the attribute from now on. */
export type AttributeHolder = (elements: readonly Element[]) => void;

/** The names that are held on each element, once for each holder, since nested responders may share a target. */
const heldOn = /* @__PURE__ */ new WeakMap<Element, string[]>();

function update(element: Element, name: string): void {
  const isTheApps = (renderedPropOf(element, name) ?? null) !== null || element.getAttribute(name);
  if (!isTheApps) element.toggleAttribute(name, heldOn.get(element)!.includes(name));
}

export function createAttributeHolder(name: string): AttributeHolder {
  let held: readonly Element[] = [];
  return (elements) => {
    const before = held;
    held = elements;
    for (const element of elements) heldOn.set(element, [...(heldOn.get(element) ?? []), name]);
    for (const element of before) {
      const names = heldOn.get(element)!;
      names.splice(names.indexOf(name), 1);
    }
    for (const element of [...before, ...elements]) update(element, name);
  };
}

/** As `componentOf`, and the target of an interaction has an attribute while a state is on. */
export function componentWithAttribute<Own, State>(
  kind: Kind<Own, State>,
  state: StateName,
  attribute: string,
): Responder<Own> {
  class ContextWithAttribute extends KindContext {
    private holdOn?: AttributeHolder;

    override showState(name: StateName, on: boolean, target: Element): void {
      super.showState(name, on, target);
      if (name !== state) return;
      this.holdOn ??= createAttributeHolder(attribute);
      this.holdOn(on ? [target] : []);
    }
  }
  const { displayName } = kind;
  return createComponent({ displayName, kinds: [anyKind(kind)], Context: ContextWithAttribute });
}
