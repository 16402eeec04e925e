// Makes all but some elements inert. It looks only at the children of their ancestors.
import { ancestry, matches, ownChildrenOf } from '../../dom/flat.js';
import { isGuard } from '../../dom/focus.js';
import { isVisible } from '../../dom/visibility.js';

/** The elements around some others, not counting those inside any of them. The body is always one. */
export function waysTo(kept: Element[], page: Document): Set<Element> {
  const all = new Set(kept);
  const ways = new Set<Element>(all.has(page.body) ? [] : ancestry(page.body));
  for (const element of all) {
    const around = ancestry(element).slice(1);
    if (element.ownerDocument !== page || around.some((at) => all.has(at))) continue;
    for (const at of around) ways.add(at);
  }
  return ways;
}

export interface Inertness {
  apply(ways: Set<Element>, kept: Set<Element>, page: Document): void;
  /** Lets one element, or else all, be usable until the next `apply`. */
  free(element?: Element): void;
  stop(): void;
}

/** `onTampering` is called when other code has set or removed `inert` on an element that we had seen to. */
export function createInertness(onTampering: () => void): Inertness {
  /** The elements whose attribute is ours to remove. */
  const ours = new Set<Element>();
  const observer = new MutationObserver((records) => {
    disown(records);
    onTampering();
  });

  /** An attribute that the app has written is the app's. */
  function disown(records: MutationRecord[]): void {
    for (const { target } of records) ours.delete(target as Element);
  }

  function change(wanted: Set<Element>): void {
    disown(observer.takeRecords());
    observer.disconnect();
    for (const element of ours) {
      if (wanted.has(element)) continue;
      element.removeAttribute('inert');
      ours.delete(element);
    }
    for (const element of wanted) {
      if (!element.hasAttribute('inert')) {
        element.setAttribute('inert', '');
        ours.add(element);
      }
      observer.observe(element, { attributeFilter: ['inert'] });
    }
  }

  return {
    apply(ways, kept, page) {
      const children = [...ways].flatMap((way) => {
        const { shadowRoot } = way;
        return [way, ...(shadowRoot ? [shadowRoot] : [])].flatMap(ownChildrenOf);
      });
      // A hidden child of the body may be a dialog that takes focus as it is shown, before we hear of that.
      const isHiddenDialog = (child: Element): boolean =>
        child.parentNode === page.body && !isVisible(child);
      const isExempt = (child: Element): boolean =>
        ways.has(child) ||
        kept.has(child) ||
        isGuard(child) ||
        matches(child, 'head,script,style,link,template') ||
        isHiddenDialog(child);
      change(new Set(children.filter((child) => !isExempt(child))));
    },
    free(element) {
      const around = element ? ancestry(element) : [...ours];
      change(new Set([...ours].filter((inert) => !around.includes(inert))));
    },
    stop: () => change(new Set()),
  };
}
