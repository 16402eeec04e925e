// Steps among a group's targets. They are siblings, and there may be thousands, so they are never listed.
import { opposite, type Direction, type End } from '../../dom/direction.js';
import { endChildOf, matches, parentOf, siblingOf } from '../../dom/flat.js';
import { isRendered } from '../../runtime/index.js';
import type { ItemList } from '../../services/items/index.js';
import type { GroupContext } from './types.js';

type Targets = Pick<ItemList, 'topOf' | 'nextTop' | 'endTop' | 'select'> & {
  isOnlyTarget(element: Element): boolean;
};

/** The target through which an element belongs to a group. There is none for a portal's content. */
export const targetAround = (context: GroupContext, element: Element): Element | undefined =>
  context.find(element).find((found) => found.context === context)?.target;

/** `first` is any one of the targets. */
export function targetsOf(context: GroupContext, first: Element): Targets {
  let known = first;
  /** Where each row is a target, the one that we knew may have been scrolled away. */
  function anyTarget(): Element {
    if (!known.isConnected) known = context.targets()[0] ?? known;
    return known;
  }
  const isOnlyTarget = (element: Element): boolean =>
    element === anyTarget() && !nextTop(element, 'next') && !nextTop(element, 'previous');
  const isTarget = (element: Element): boolean => targetAround(context, element) === element;

  function nextTop(top: Element, direction: Direction): Element | undefined {
    let sibling = siblingOf(top, direction);
    // A script or a focus guard may have put an element between two targets.
    while (sibling && !isRendered(sibling)) sibling = siblingOf(sibling, direction);
    return sibling && isTarget(sibling) ? sibling : undefined;
  }

  /** Walks out from the known target and in from the parent's end together, since either may be far. */
  function endTop(end: End): Element {
    const inwards = end === 'first' ? 'next' : 'previous';
    const parent = parentOf(anyTarget());
    let fromEnd = parent && endChildOf(parent, end);
    for (let outwards = known; ;) {
      const next = nextTop(outwards, opposite(inwards));
      if (!next) return outwards;
      if (fromEnd && isTarget(fromEnd)) return fromEnd;
      outwards = next;
      fromEnd = fromEnd && siblingOf(fromEnd, inwards);
    }
  }

  function* select(selector: string): Generator<Element> {
    const target = anyTarget();
    const isAlone = isOnlyTarget(target);
    if (isAlone && matches(target, selector)) yield target;
    const roots = isAlone ? [target, target.shadowRoot] : [target.parentNode];
    for (const each of roots) {
      for (const element of each?.querySelectorAll(selector) ?? []) {
        if (targetAround(context, element)) yield element;
      }
    }
  }

  return {
    topOf: (element) => targetAround(context, element) ?? element,
    nextTop,
    endTop,
    select,
    isOnlyTarget,
  };
}
