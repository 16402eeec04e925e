// A live region must not be inert, or it would not be announced, and so neither can the elements around it.
// This keeps pointers from them instead.
import { addStyles } from '../../dom/addStyles.js';
import { hasLayout } from '../../dom/visibility.js';
import { createMarks } from './styles.js';

const ATTRIBUTE = 'data-modal-pointer';

const RULES =
  `[${ATTRIBUTE}=none],[${ATTRIBUTE}=none-inside],[${ATTRIBUTE}=none-inside] *{pointer-events:none!important}` +
  `:where([${ATTRIBUTE}=auto]){pointer-events:auto}`;

export interface PointerTargets {
  /** Behind the modal, but not inert, since something in them must not be. */
  ancestors: Element[];
  /** Behind the modal, and not inert so that they are announced. */
  liveRegions: Element[];
  /** Usable children of those ancestors. They would inherit `pointer-events: none`. */
  usable: Element[];
}

export interface PointerBlock {
  /** Reads styles. Call the result to write. `soonInert` are blocked with all that is in them. */
  prepare(targets: PointerTargets, soonInert: Element[]): () => void;
  stop(): void;
}

export function createPointerBlock({ body, documentElement }: Document): PointerBlock {
  const marks = createMarks(ATTRIBUTE, RULES);
  /** What is known of each usable element: whether it takes pointers when we do not interfere. */
  const takesPointers = new WeakMap<Element, boolean>();
  // Another kit's modal may make the body ignore pointers, and exempt only its own elements. Ours could then
  // not be clicked. Once that one has gone, a later one is over ours, and may do the same.
  const isBodyBlocked = (): boolean => body?.style.pointerEvents === 'none';
  let stopUnblockingBody: (() => void) | undefined;
  let isFirst = true;

  return {
    prepare({ ancestors, liveRegions, usable }, soonInert) {
      if (!hasLayout(documentElement)) return () => {};
      if (isFirst && isBodyBlocked()) {
        stopUnblockingBody = addStyles(body.ownerDocument, 'body{pointer-events:auto!important}');
      } else if (!isBodyBlocked()) stopUnblockingBody?.();
      isFirst = false;

      const unknown = usable.filter((element) => !takesPointers.has(element));
      if (unknown.length) marks.set(new Map());
      for (const element of unknown) {
        takesPointers.set(element, getComputedStyle(element).pointerEvents !== 'none');
      }
      const values = new Map<Element, string>();
      for (const element of usable) if (takesPointers.get(element)) values.set(element, 'auto');
      for (const element of ancestors) values.set(element, 'none');
      for (const element of [...liveRegions, ...soonInert]) values.set(element, 'none-inside');
      return () => marks.set(values);
    },
    stop() {
      stopUnblockingBody?.();
      marks.set(new Map());
    },
  };
}
