// CSS `reading-flow` makes Tab pass a container's children as they are laid out, and not in the DOM's order.
import { childrenOf } from '../../dom/flat.js';
import { isRightToLeft } from '../../dom/scrolling.js';

type Compare = (a: DOMRect, b: DOMRect) => number;

/** The container's `reading-flow`, unless that is `normal` or the browser has none. */
export function readingFlowOf(container: Element): string | undefined {
  const isSupported = 'readingFlow' in ((container as HTMLElement).style ?? {});
  const flow = isSupported && getComputedStyle(container).getPropertyValue('reading-flow');
  return flow && flow !== 'normal' ? flow : undefined;
}

/** Boxes that overlap on an axis are in the same line. */
const downwards: Compare = (a, b) => (a.bottom <= b.top + 1 ? -1 : +(b.bottom <= a.top + 1));
const rightwards: Compare = (a, b) => (a.right <= b.left + 1 ? -1 : +(b.right <= a.left + 1));

function compareByLayout(container: Element, flow: string): Compare {
  const sign = isRightToLeft(container) ? -1 : 1;
  const isColumns =
    flow === 'grid-columns' ||
    (flow === 'flex-visual' && getComputedStyle(container).flexDirection.startsWith('column'));
  return (a, b) => {
    const across = rightwards(a, b) * sign;
    return isColumns ? across || downwards(a, b) : downwards(a, b) || across;
  };
}

export function inReadingOrder(container: Element, flow: string): Element[] {
  const isByLayout = /visual|rows|columns/.test(flow);
  const compare = compareByLayout(container, flow);
  const entries = childrenOf(container).map((child) => {
    const style = getComputedStyle(child);
    return {
      child,
      box: child.getBoundingClientRect(),
      readingOrder: Number(style.getPropertyValue('reading-order')),
      isOutOfFlow: flow !== 'source-order' && /absolute|fixed/.test(style.position),
      order: flow === 'source-order' ? 0 : Number(style.order),
    };
  });
  entries.sort(
    (a, b) =>
      a.readingOrder - b.readingOrder ||
      Number(a.isOutOfFlow) - Number(b.isOutOfFlow) ||
      (isByLayout && !a.isOutOfFlow ? compare(a.box, b.box) : a.order - b.order),
  );
  return entries.map(({ child }) => child);
}
