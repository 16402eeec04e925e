// Sets and removes the `inert` attribute, and leaves alone what the app has written itself.
import { ancestry } from '../../dom/flat.js';

export interface InertElements {
  /** Makes these inert, and no others. */
  set(wanted: Element[]): void;
  /** Lets an element be usable until the next `set`. */
  lift(element: Element): void;
}

/** `onChange` is called when other code has set or removed `inert` on an element that we want inert. */
export function createInertElements(onChange: () => void): InertElements {
  /** The elements whose attribute is ours to remove. */
  const ours = new Set<Element>();
  const observer = new MutationObserver((records) => {
    giveToApp(records);
    onChange();
  });

  function giveToApp(records: MutationRecord[]): void {
    for (const { target } of records) ours.delete(target as Element);
  }

  function remove(element: Element): void {
    if (ours.delete(element)) element.removeAttribute('inert');
  }

  return {
    set(elements) {
      const wanted = new Set(elements);
      giveToApp(observer.takeRecords());
      observer.disconnect();
      for (const element of ours) if (!wanted.has(element)) remove(element);
      for (const element of wanted) {
        if (!element.hasAttribute('inert')) {
          element.setAttribute('inert', '');
          ours.add(element);
        }
        observer.observe(element, { attributeFilter: ['inert'] });
      }
    },
    lift(element) {
      giveToApp(observer.takeRecords());
      ancestry(element).forEach(remove);
      // Our own change is no news.
      observer.takeRecords();
    },
  };
}
