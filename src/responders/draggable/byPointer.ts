// A drag by mouse, finger or pen. The place comes from what the browser hits under the pointer.
import { distanceTo, windowAreaOf } from '../../dom/areas.js';
import { encloses, rootsAround } from '../../dom/flat.js';
import { hitTest, type ElementAtPoint } from '../../dom/hitTest.js';
import { hasInertAttribute, isInState } from '../../dom/topLayer.js';
import { covers, hasLayout } from '../../dom/visibility.js';
import { attachToRootsOf, defer } from '../../runtime/index.js';
import {
  allDroppablesIn,
  isSamePlace,
  placeAt,
  type DropPlace,
} from '../../services/drops/index.js';
import { RESTING_DRIFT_PX } from '../../services/input/index.js';
import type { GestureData, GestureReport, GestureStart } from '../../services/pointers/index.js';
import type { DragContext } from '../drag/types.js';
import { createAutoScroller, type AutoScroller } from './autoScroll.js';
import { stopLastLayoutWatch, watchLayout, type LayoutWatch } from './layout.js';
import { showPreview, type Preview } from './preview.js';
import { beginDragSession, finishDragSession } from './session.js';
import { withoutSlides, type Offset } from './slides.js';
import type { DragSession } from './types.js';

function elementAt(source: Element, { x, y }: Offset): ElementAtPoint | undefined {
  const top = source.ownerDocument.documentElement;
  const hit = hitTest(top.ownerDocument, x, y);
  if (hit?.element !== top || !isInState(top, ':active-view-transition')) return hit;
  // During a view transition the browser hits nothing but the root.
  const element = [...allDroppablesIn(top, windowAreaOf(top)), { element: source, area: undefined }]
    .filter(({ area }) => !area || covers(area, x, y))
    .map((found) => found.element)
    .findLast((at) => covers(at.getBoundingClientRect(), x, y) && !hasInertAttribute(at));
  return { element: element ?? top, x, y };
}

export function dragByPointer(
  context: DragContext,
  { interaction, pointer }: GestureStart,
): GestureReport {
  let session: DragSession;
  let layout: LayoutWatch;
  let preview: Preview | undefined;
  let scroller: AutoScroller | undefined;
  let last: GestureData | undefined;
  /**
   * The place that was under the pointer once the app had moved the source, as a row is that is taller than that. To
   * enter it would undo the move. So it counts as the source, until the pointer leaves it or turns away from the source.
   */
  let passed: { place: DropPlace; leastDistance: number } | undefined;

  function pointNow(): Offset {
    const { lockAxis } = session.context.props;
    const { from, latest } = pointer;
    return {
      x: (lockAxis === 'y' ? from : latest).clientX,
      y: (lockAxis === 'x' ? from : latest).clientY,
    };
  }

  /** jsdom has no hit testing, and there the element is the one that the event names. */
  const underPointer = (): ElementAtPoint | undefined =>
    hasLayout(session.source)
      ? elementAt(session.source, pointNow())
      : { element: pointer.latestOrigin, ...pointNow() };

  function distanceToSource(): number {
    const { x, y } = pointNow();
    return distanceTo(session.source.getBoundingClientRect(), x, y);
  }

  function notePassedPlace(): void {
    const under = underPointer();
    const place = under && placeAt(under, session);
    passed = typeof place === 'object' ? { place, leastDistance: distanceToSource() } : undefined;
  }

  function isPassed(place: DropPlace | 'source' | undefined): boolean {
    if (!passed || place === 'source' || !isSamePlace(place, passed.place)) return false;
    const distance = distanceToSource();
    passed.leastDistance = Math.min(passed.leastDistance, distance);
    return distance - passed.leastDistance < RESTING_DRIFT_PX;
  }

  /** Tells whether the pointer is on the source. */
  function updatePlace(): boolean {
    layout.catchUp();
    const place = withoutSlides(() => {
      const under = underPointer();
      const found = under && placeAt(under, session);
      if (!isPassed(found)) passed = undefined;
      scroller?.aim(under?.element, pointNow());
      // A scroll does not leave its shadow root.
      if (under) rootsAround(under.element).forEach(attachToRootsOf);
      return passed ? 'source' : found;
    });
    // The page is changed only after it has been read, so that no layout is forced.
    layout.moveTo(place === 'source' ? undefined : place, pointer.latest);
    preview?.moveTo(pointNow());
    return place === 'source';
  }

  return {
    start(first) {
      const from = { x: pointer.from.clientX, y: pointer.from.clientY };
      stopLastLayoutWatch();
      // Before the source shows as dragged, so that a copy has its usual look.
      preview = showPreview(context.instance, first.target, from);
      session = beginDragSession(context, interaction, first, pointer.grabbed);
      layout = watchLayout(session);
      session.sourceMoved.subscribe(notePassedPlace);
      if (session.context.props.autoScroll !== false) scroller = createAutoScroller(session, from);
      // After the page's handlers, since a virtual list renders its new rows in one.
      interaction.listen('scroll', (_, scrolled) =>
        defer(() => {
          if (!last) return;
          // In a gap, the place is a row that need not be under the pointer.
          const near = [underPointer()?.element, session.dropOver.place?.target, session.source];
          if (near.some((element) => encloses(scrolled, element))) updatePlace();
        }),
      );
    },
    move(data) {
      session.report.move(data);
      // Some browsers send a move when the layout changes under a pointer that lies still.
      if (data.x === last?.x && data.y === last.y) return;
      last = data;
      updatePlace();
    },
    end(data) {
      const isOnSource = !data.canceled && updatePlace();
      last = undefined;
      scroller?.stop();
      layout.finish(preview);
      finishDragSession(session, data, { isOnSource });
    },
  };
}
