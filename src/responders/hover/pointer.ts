// Which pointers hover, and where one rests that was there before we listened.
import type { Hit, ResponderContext } from '../../runtime/types.js';

/** iOS: a touch can be followed by a `pointerover` typed as mouse. Ignore the mouse for this long. */
const MOUSE_ECHO_MS = 50;

/** When the last release was, if it was a finger's. */
let touchEndedAt: number | undefined;

export function noteTouch(release?: PointerEvent): void {
  touchEndedAt = release?.pointerType === 'touch' ? release.timeStamp : undefined;
}

export function canHover({ pointerType, timeStamp = Infinity }: Partial<PointerEvent>): boolean {
  const isEcho =
    pointerType === 'mouse' && Math.abs(timeStamp - (touchEndedAt ?? -Infinity)) < MOUSE_ECHO_MS;
  return pointerType !== 'touch' && !isEcho;
}

function hoveredIn(root: ParentNode): Element | undefined {
  const deepest = [...root.querySelectorAll(':hover')].pop();
  return (deepest?.shadowRoot && hoveredIn(deepest.shadowRoot)) ?? deepest;
}

const pending = /* @__PURE__ */ new Set<ParentNode>();

/**
 * A pointer that rests on an element as it hydrates or is enabled sends no event, so ask CSS. One
 * query serves all the responders of a commit.
 */
export function findRestingPointer<Props, State>(
  context: ResponderContext<Props, State>,
  arrive: (event: Partial<PointerEvent>, hit: Hit<Props, State> | undefined) => void,
): void {
  const { root } = context;
  if (pending.has(root)) return;
  pending.add(root);
  queueMicrotask(() => {
    pending.delete(root);
    // `:hover` sticks after a tap, so it counts only where the device says that it can hover.
    const touchOnly =
      window.matchMedia?.('(hover: none)').matches !== false && navigator.maxTouchPoints !== 0;
    if (touchOnly || touchEndedAt) return;
    const deepest = hoveredIn(root);
    if (deepest) context.defer(() => arrive({ pointerType: 'mouse' }, context.find(deepest)[0]));
  });
}
