// Dismisses when the user scrolls something outside. A scroll that the page makes itself, or that was under
// way as the layer opened, follows no input that was noted here.
import { isField } from '../../dom/elements.js';
import { encloses } from '../../dom/flat.js';
import type { ListenInOrder, PointerType } from '../../runtime/index.js';
import { listenForScrollInput } from '../../services/input/index.js';
import { sideOf, topLayerFor, type DismissableLayer } from '../../services/layers/index.js';

interface ScrollInput {
  layer: DismissableLayer;
  event: Event;
  device: PointerType;
  origin: Element;
}

const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $)/;

function couldHaveScrolled({ event, device, origin }: ScrollInput, scroller: Element): boolean {
  // A mouse button scrolls by a scrollbar, which is part of the scroller itself. The middle one scrolls anywhere.
  const isMainButton =
    event.type === 'pointerdown' && device === 'mouse' && !(event as PointerEvent).button;
  if (isMainButton) return scroller === origin;
  if (device !== 'keyboard') return encloses(scroller, origin);
  if (event.defaultPrevented || !SCROLL_KEYS.test((event as KeyboardEvent).key) || isField(origin))
    return false;
  // With nothing focused, a key scrolls what was last clicked.
  return origin.localName === 'body' || encloses(scroller, origin);
}

export function followScrolling(listen: ListenInOrder): () => void {
  let input: ScrollInput | undefined;
  const forget = (): void => {
    input = undefined;
  };
  listenForScrollInput(listen, (device, origin, event) => {
    const layer = topLayerFor('scroll');
    input = layer ? { layer, event, device, origin } : undefined;
  });
  listen('click', forget);
  listen('scroll', (_, scroller) => {
    if (!input || !couldHaveScrolled(input, scroller)) return;
    const { layer, event, device } = input;
    forget();
    if (layer === topLayerFor('scroll') && sideOf(layer, scroller) === 'outside') {
      layer.report('scroll', event, scroller, device);
    }
  });
  return forget;
}
