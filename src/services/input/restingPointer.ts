// Finds a pointer that was there before we listened.
import { defer, type ResponderInstance } from '../../runtime/index.js';
import { wasLastTouched } from './lastDevice.js';

function hoveredIn(root: ParentNode): Element | undefined {
  const deepest = [...root.querySelectorAll(':hover')].pop();
  return (deepest?.shadowRoot && hoveredIn(deepest.shadowRoot)) ?? deepest;
}

/**
 * A pointer that rests on an element as it hydrates or is enabled sends no event, so ask CSS. This makes
 * the `afterCommit` that does so. One query serves all the responders of a commit.
 */
export function findRestingPointer(
  arrive: (event: Partial<PointerEvent>, origin: Element) => void,
): (instance: ResponderInstance, wasEnabled: boolean) => void {
  const pending = new Set<Node>();
  return ({ container, enabled }, wasEnabled) => {
    if (!container || !enabled || wasEnabled || pending.has(container)) return;
    pending.add(container);
    queueMicrotask(() => {
      pending.delete(container);
      // `:hover` sticks after a tap, so it counts only where the device says that it can hover.
      const touchOnly =
        window.matchMedia?.('(hover: none)').matches !== false && navigator.maxTouchPoints !== 0;
      const deepest = !touchOnly && !wasLastTouched() && hoveredIn(container as ParentNode);
      if (deepest) defer(() => arrive({ pointerType: 'mouse' }, deepest));
    });
  };
}
