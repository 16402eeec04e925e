// Recognises a press anywhere on the page: by a pointer, by a lone click, or into a frame.
import type { Interaction, Listen, PointerType } from '../../runtime/types.js';
import { currentEvent, pageOf } from '../shared/elements.js';
import { isLabelEcho } from '../shared/labels.js';
import {
  CLICK_WAIT_MS,
  elementUnder,
  isVirtualPointer,
  pointerTypeOf,
} from '../shared/pointers.js';
import { slopTargets } from '../shared/slopTargets.js';

/** The layer that a press began outside of. */
interface Audience {
  isOutside(element: Element): boolean;
  begin(pointerType?: PointerType): Interaction | undefined;
  report(event: Event, pointerType?: PointerType): void;
}

/** A frame that takes focus this soon after a key or a pointer on this page was not clicked. */
const RECENT_INPUT_MS = 100;

/** The browser clicks for Enter or Space straight after the page's handlers, however slow they are. */
const KEY_CLICK_MS = 500;

function isOnScrollbar(down: PointerEvent, element: Element): boolean {
  const isPage = element === element.ownerDocument.documentElement;
  const [x, y] = isPage ? [down.clientX, down.clientY] : [down.offsetX, down.offsetY];
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  if (!clientWidth) return false;
  return (
    (scrollHeight > clientHeight && (x < 0 || x >= clientWidth)) ||
    (scrollWidth > clientWidth && y >= clientHeight)
  );
}

function followPointer(down: PointerEvent, began: Element, audience: Audience): void {
  const pointerType = pointerTypeOf(down);
  const press = audience.begin(pointerType);
  if (!press) return;
  let up: PointerEvent | undefined;
  const finish = (): void => {
    press.end();
    if (up) audience.report(up);
  };
  press.listen('pointerup', (event, ended) => {
    if (event.pointerId !== down.pointerId) return;
    const under = slopTargets.get(down) ?? elementUnder(event, ended) ?? ended;
    if (!audience.isOutside(under)) return press.end();
    // Closing now would aim a tap's click at whatever was under the layer.
    up = event;
    press.after(CLICK_WAIT_MS, finish);
    press.listen('click', finish);
  });
  press.listen('pointerdown', finish);
  press.listen('pointercancel', () => press.end('scroll'));
  press.listen('contextmenu', () => press.end('context menu'));
  press.listen('wheel', () => up || press.end('scroll'));
  press.listen('scroll', (_, scroller) => up || (scroller === began && press.end('scroll')));
}

/** `audienceFor` gives the layer to tell of a press that begins on an element, if there is one. */
export function watchPresses(
  listen: Listen,
  audienceFor: (began: Element) => Audience | undefined,
): () => void {
  const labelClicks = new WeakMap<Element, Event>();
  let byScreenReader = false;
  // The first layer may mount in the middle of the stroke that opens it.
  let previous = currentEvent();
  let inputAt = previous ? performance.now() : -Infinity;
  /** The layer that the latest key went down outside of. */
  let keyAudience: Audience | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function note(event: Event): void {
    // A click made by a handler, as on a hidden file input, is part of the event being handled.
    if (!previous?.eventPhase) previous = event;
    inputAt = performance.now();
  }

  listen('pointerdown', (down, origin) => {
    note(down);
    byScreenReader = isVirtualPointer(down);
    const audience =
      !byScreenReader && !down.button && !isOnScrollbar(down, origin) && audienceFor(origin);
    if (audience) followPointer(down, origin, audience);
  });
  listen('pointerup', note);
  listen('keydown', (down, origin) => {
    note(down);
    if (!down.repeat) keyAudience = /^( |Enter)$/.test(down.key) ? audienceFor(origin) : undefined;
  });
  listen('keyup', note);

  listen('click', (click, origin) => {
    const elapsed = performance.now() - inputAt;
    const { type, key, eventPhase } = (previous ?? {}) as Partial<KeyboardEvent>;
    const byPointer =
      (!!click.detail && !byScreenReader) || (type === 'pointerup' && elapsed < CLICK_WAIT_MS);
    const byKey = key === (type === 'keyup' ? ' ' : 'Enter') && elapsed < KEY_CLICK_MS;
    // Firefox clicks for a key while that key's event is still under way.
    const byHandler = eventPhase && !(byKey && click.isTrusted);
    const isEcho = isLabelEcho(labelClicks, click, origin);
    note(click);
    byScreenReader = false;
    if (byPointer || byHandler || isEcho) return;
    if (!byKey) audienceFor(origin)?.report(click, 'virtual');
    else if (keyAudience?.isOutside(origin)) keyAudience.report(click, 'keyboard');
  });

  // A click into a frame of another origin shows only as this window's blur.
  listen('blur', (blur) => {
    const page = pageOf(blur);
    if (!page || performance.now() - inputAt < RECENT_INPUT_MS) return;
    const isIntoFrame = (): boolean => {
      let frame = page.activeElement;
      while (frame?.shadowRoot?.activeElement) frame = frame.shadowRoot.activeElement;
      if (frame?.localName !== 'iframe') return false;
      const inner = (frame as HTMLIFrameElement).contentDocument?.activeElement;
      audienceFor(inner ?? frame)?.report(blur, 'mouse');
      return true;
    };
    // Firefox names the frame only afterwards.
    clearTimeout(timer);
    if (!isIntoFrame()) timer = setTimeout(isIntoFrame);
  });
  return () => clearTimeout(timer);
}
