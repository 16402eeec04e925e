// Keeps the page behind a modal from scrolling.
import { addStyles } from '../../dom/addStyles.js';
import { isScroller, viewportOf } from '../../dom/scrolling.js';
import { hasLayout } from '../../dom/visibility.js';
import { createMarks } from './styles.js';
import { preventTouchScrolling } from './touchScrolling.js';

export interface ScrollLock {
  /** Reads which of these elements scroll. Call the result to lock them and the window. */
  prepare(elements: Element[]): () => void;
  stop(): void;
}

const LOCKED = 'overflow:hidden!important';

/** The room of a scrollbar stays when the scrollbar goes, so nothing shifts. */
const KEEPS_GUTTER = 'scrollbar-gutter:stable!important';

const ATTRIBUTE = 'data-modal-lock';

const needsGutter = (element: Element, scrollbarWidth: number): boolean =>
  scrollbarWidth > 0 && !getComputedStyle(element).scrollbarGutter?.includes('stable');

function hasContainment(element: Element): boolean {
  const { contain, containerType, contentVisibility } = getComputedStyle(element);
  return [contain, containerType, contentVisibility].some((value) =>
    /size|layout|paint|style|strict|content|auto|hidden/.test(value ?? ''),
  );
}

/**
 * The window takes its overflow from the body, unless the root has its own or either has containment.
 * Locking the wrong one of the two makes the body a scroller, and sticky elements come loose.
 */
function rulesForWindow(page: Document): string {
  const { documentElement: root, body, defaultView } = page;
  const isFromBody =
    !!body && getComputedStyle(root).overflow === 'visible' && ![root, body].some(hasContainment);
  const scrollbarWidth = (defaultView?.innerWidth ?? 0) - viewportOf(page).clientWidth;
  const gutter = needsGutter(root, scrollbarWidth) ? `html{${KEEPS_GUTTER}}` : '';
  return `${isFromBody ? 'body' : 'html'}{${LOCKED}}${gutter}`;
}

function lockFor(scroller: Element): string {
  const { offsetWidth, clientWidth, clientLeft } = scroller as HTMLElement;
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(scroller);
  const borders = Math.min(clientLeft, parseFloat(borderLeftWidth)) + parseFloat(borderRightWidth);
  return needsGutter(scroller, offsetWidth - clientWidth - borders - 1) ? 'gutter' : '';
}

export function createScrollLock(page: Document): ScrollLock {
  const marks = createMarks(
    ATTRIBUTE,
    `[${ATTRIBUTE}]{${LOCKED}}[${ATTRIBUTE}=gutter]{${KEEPS_GUTTER}}`,
  );
  let locks = new Map<Element, string>();
  let stops: (() => void)[] | undefined;
  return {
    prepare(elements) {
      // With no layout, as under jsdom, nothing scrolls.
      if (!hasLayout(page.documentElement)) return () => {};
      const windowRules = stops ? '' : rulesForWindow(page);
      const scrollers = elements.filter((element) => locks.has(element) || isScroller(element));
      locks = new Map(
        scrollers.map((element) => [element, locks.get(element) ?? lockFor(element)]),
      );
      return () => {
        stops ??= [addStyles(page, windowRules), preventTouchScrolling(page)];
        marks.set(locks);
      };
    },
    stop() {
      stops?.forEach((stop) => stop());
      marks.set(new Map());
    },
  };
}
