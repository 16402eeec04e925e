// A drag by mouse, finger or pen. The place is what the browser hits under the pointer, so nothing is measured.
import { encloses } from '../../dom/flat.js';
import { hitTest, type ElementAtPoint } from '../../dom/hitTest.js';
import { hasLayout } from '../../dom/visibility.js';
import { defer } from '../../runtime/index.js';
import { droppableAround, positionAt, type DropPlace } from '../../services/drops/index.js';
import type {
  GestureData,
  GestureReport,
  GestureStart,
  TrackedPointer,
} from '../../services/pointers/index.js';
import type { DragContext } from '../drag/types.js';
import { createAutoScroller, type AutoScroller } from './autoScroll.js';
import { showPreview, type Preview } from './preview.js';
import { beginDragSession, finishDragSession } from './session.js';
import type { DragSession } from './types.js';

/** The element under the pointer. jsdom has no hit testing, and there it is the one that the event names. */
function underPointer({
  latest,
  latestOrigin,
  grabbed,
}: TrackedPointer): ElementAtPoint | undefined {
  const page = grabbed.ownerDocument;
  const { clientX: x, clientY: y } = latest;
  return hasLayout(page.documentElement) ? hitTest(page, x, y) : { element: latestOrigin, x, y };
}

function placeAt(
  { source, accepts }: DragSession,
  under: ElementAtPoint | undefined,
): DropPlace | undefined {
  const found =
    under && !encloses(source, under.element) && droppableAround(under.element, accepts);
  return found ? { ...found, position: positionAt(found, under.x, under.y) } : undefined;
}

export function dragByPointer(
  context: DragContext,
  { interaction, pointer }: GestureStart,
): GestureReport {
  let session: DragSession;
  let preview: Preview | undefined;
  let scroller: AutoScroller | undefined;
  let last: GestureData | undefined;

  function updatePlace(): void {
    const under = underPointer(pointer);
    const place = placeAt(session, under);
    scroller?.aim(under?.element, pointer.latest);
    // The page is changed only after it has been read, so that no layout is forced.
    session.dropOver.moveTo(place, pointer.latest);
    preview?.moveTo(pointer.latest);
  }

  return {
    start(first) {
      // Before the source shows as dragged, so that a copy has its usual look.
      preview = showPreview(context.instance, first.target, pointer.from);
      session = beginDragSession(context, interaction, first, pointer.grabbed);
      if (session.context.props.autoScroll !== false)
        scroller = createAutoScroller(first.target.ownerDocument);
      // After the page's handlers, since a virtual list renders its new rows in one.
      interaction.listen('scroll', (_, scrolled) =>
        defer(() => {
          const isUnderPointer = last && encloses(scrolled, underPointer(pointer)?.element);
          if (isUnderPointer) updatePlace();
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
      if (!data.canceled) updatePlace();
      last = undefined;
      scroller?.stop();
      preview?.remove();
      finishDragSession(session, data);
    },
  };
}
