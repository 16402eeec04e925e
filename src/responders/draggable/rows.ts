// For `animate`: notes where the Droppables on screen are, and slides those that have changed place since.
import { windowAreaOf } from '../../dom/areas.js';
import { hasBox } from '../../dom/visibility.js';
import { allDroppablesIn, holders } from '../../services/drops/index.js';
import { hasScrolledSince, noteScrollsAround, wayBack, type ScrollPositions } from './boxes.js';
import { offsetOf, prepareSlide, withoutSlides, type Offset } from './slides.js';

interface Row {
  element: Element;
  box: DOMRect;
  /** Tells a row that React has remounted, or given another row's element. One that holds others has none. */
  text: string | null;
  /** The target of the next Droppable out. */
  outer: Element | undefined;
}

export interface RowLayout {
  rows: Row[];
  scrolls: ScrollPositions;
}

/** `margin` is how far off the screen a row may be, and yet slide in. */
export function measureRows(page: Document, margin: number): RowLayout {
  const top = page.documentElement;
  const scrolls: ScrollPositions = new Map();
  const rows = withoutSlides(() =>
    allDroppablesIn(top, windowAreaOf(top, margin), margin).map(({ element, around }) => {
      noteScrollsAround(element, scrolls);
      return {
        element,
        box: element.getBoundingClientRect(),
        text: holders.has(element) ? null : element.textContent,
        outer: around.find(({ target }) => target !== element)?.target,
      };
    }),
  );
  return { rows: rows.filter(({ box }) => hasBox(box)), scrolls };
}

/** A row is the same while its element keeps its text, or else where its text has gone, if no other row had that. */
function findSameRow({ element, text }: Row, { rows, scrolls }: RowLayout): Row | undefined {
  const own = rows.find((row) => row.element === element);
  if (own?.text === text) return own;
  const [twin, another] = text ? rows.filter((row) => row.text === text) : [];
  const hasLeft = twin && !(twin.element.isConnected && twin.element.textContent === text);
  if (hasLeft && !another) return twin;
  // A virtual list may reuse its elements as it scrolls.
  return hasScrolledSince(scrolls, element) ? undefined : own;
}

export function slideMovedRows(before: RowLayout, after: RowLayout, duration: number): void {
  const ways = new Map<Element | undefined, Offset>();
  const starts: (() => void)[] = [];
  for (const row of after.rows) {
    const earlier = findSameRow(row, before);
    // A row moves along with the Droppable that it is in, which comes before it.
    const along = ways.get(row.outer) ?? { x: 0, y: 0 };
    const way = earlier ? wayBack(row.element, row.box, earlier.box, before.scrolls) : along;
    ways.set(row.element, way);
    if (!earlier || Math.hypot(way.x - along.x, way.y - along.y) < 1) continue;
    // One that is still sliding goes on from where it shows.
    const { x, y } = offsetOf(earlier.element);
    const from = { x: x + way.x - along.x, y: y + way.y - along.y };
    starts.push(prepareSlide(row.element, from, duration));
  }
  for (const start of starts) start();
}
