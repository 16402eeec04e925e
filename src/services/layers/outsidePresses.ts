// Recognises a press outside the top layer: by a pointer, by a key, by a lone click, or into a frame.
import { isClickedByKey } from '../../dom/elements.js';
import { isOnScrollbar } from '../../dom/scrolling.js';
import { isModalDialog } from '../../dom/topLayer.js';
import { covers } from '../../dom/visibility.js';
import {
  createService,
  LAYERS,
  portalAround,
  swallow,
  type ListenInOrder,
  type OnStop,
} from '../../runtime/index.js';
import {
  blockClick,
  contactOf,
  elementUnder,
  findContactForEvent,
  followedPointers,
  followPointer,
  frames,
  heldKeys,
  inputHistory,
  listenForFrameFocus,
  muteHeldKey,
  sourceOf,
  unlessClickComes,
  type Contact,
} from '../input/index.js';
import { continuesOpeningClick, topLayerFor, type DismissableLayer } from './dismissable.js';
import { sideOf, sidesAround, type Side } from './side.js';

/** The browser gives a modal dialog the events of its backdrop. */
const isOnBackdrop = ({ clientX, clientY }: MouseEvent, element: Element): boolean =>
  isModalDialog(element) && !covers(element.getBoundingClientRect(), clientX, clientY);

function isOutside(
  layer: DismissableLayer,
  element: Element,
  side: Side,
  pointer?: MouseEvent,
): boolean {
  if (side === 'over') layer.context.traceIgnored('opened over it');
  if (side !== 'inside' || !pointer || !isOnBackdrop(pointer, element)) return side === 'outside';
  // The backdrop of a dialog that opened from within the layer is that dialog's own.
  const targets = layer.context.targets();
  return targets.length ? targets.includes(element) : !!portalAround(element);
}

/** The layer to tell of a press that begins on an element, if there is one. */
function layerFor(began: Element, pointer?: MouseEvent): DismissableLayer | undefined {
  const layer = topLayerFor('outside');
  return layer && isOutside(layer, began, sideOf(layer, began), pointer) ? layer : undefined;
}

function followPress(
  down: PointerEvent,
  contact: Contact,
  began: Element,
  layer: DismissableLayer,
): void {
  const { device } = contact;
  const press = layer.context.begin({
    target: began.ownerDocument.documentElement,
    pointerType: device,
  });
  if (!press) return;
  // Content that this very press opens, such as a menu and its backdrop, does not undo the press.
  const sideAtStart = sidesAround(layer, began);
  let up: PointerEvent | undefined;
  const finish = (cause: Event | undefined): void => {
    if (cause) layer.report('outside', cause, began, device);
    press.end();
  };
  const onUp = (event: PointerEvent, ended: Element): void => {
    // A touch that a Press took through its slop stays on that Press.
    const moved = contact.target.deref();
    const under = (moved === began ? elementUnder(event, ended) : moved) ?? ended;
    if (layer.blocksOutside?.()) swallow(event);
    if (!isOutside(layer, under, sideAtStart(under), event)) return press.end();
    // Closing now would aim a tap's click at whatever was under the layer.
    up = event;
    unlessClickComes(press, () => finish(up));
  };
  // Control-click on macOS, and a long touch on Android, stand for the secondary button.
  const cancel = (reason: string, event: Event): void =>
    reason === 'context menu' && layer.takesSecondaryButton ? finish(event) : press.end(reason);
  press.onEnd(followPointer(down, began, { up: onUp, cancel }));
  // The browser counts clicks in its mouse events alone.
  for (const type of ['mousedown', 'click'] as const) {
    press.listen(type, (event) => {
      const source = sourceOf(event);
      const from = source.by === 'pointer' ? source.contact : findContactForEvent(event);
      if (from !== contact) return;
      if (continuesOpeningClick(layer, contact, event.detail)) press.end('double click');
      else if (type === 'click' && up) finish(up);
    });
  }
  press.listen('pointerdown', () => finish(up));
  press.listen('wheel', () => {
    if (!up) press.end('scroll');
  });
  press.listen('scroll', (_, scroller) => {
    if (!up && scroller === began) press.end('scroll');
  });
  layer.pendingPress = press;
  press.onEnd(() => {
    if (layer.pendingPress === press) layer.pendingPress = undefined;
  });
}

function onPointerDown(down: PointerEvent, origin: Element): void {
  const contact = contactOf(down);
  if (!contact || contact.device === 'virtual' || contact.stopsMomentumScroll) return;
  const layer = !isOnScrollbar(down, origin) && layerFor(origin, down);
  if (!layer) return;
  if (contact.isPrimaryButton) {
    followPress(down, contact, origin, layer);
    if (!layer.blocksOutside?.()) return;
    swallow(down);
    blockClick(contact);
  } else if (down.button === 2 && layer.takesSecondaryButton) {
    // The browser's menu may swallow the release, and the app's own must open after this one has closed.
    layer.report('outside', down, origin, contact.device);
  }
}

function watchPresses(listenForAll: ListenInOrder, onStop: OnStop): void {
  /** The layer that the latest key went down outside of. */
  let keyLayer: DismissableLayer | undefined;

  listenForAll('pointerdown', onPointerDown, { order: LAYERS });
  listenForAll(
    'keydown',
    (down, origin) => {
      if (down.repeat) return;
      keyLayer = down.key === ' ' || down.key === 'Enter' ? layerFor(origin) : undefined;
      // By the time of this key's click, a Press would have begun.
      if (!keyLayer?.blocksOutside?.() || !isClickedByKey(down.key, origin)) return;
      keyLayer.report('outside', down, origin);
      swallow(down);
      muteHeldKey();
    },
    { order: LAYERS },
  );
  listenForAll('click', (click, origin) => {
    const source = sourceOf(click);
    // A click with a count and no pointer is from a press that began before any layer opened.
    const isScreenReaders =
      source.by === 'pointer'
        ? source.contact.device === 'virtual'
        : source.by === 'nothing' && !click.detail;
    const layer = (isScreenReaders || source.by === 'key') && layerFor(origin);
    if (!layer || (!isScreenReaders && layer !== keyLayer)) return;
    layer.report('outside', click, origin, isScreenReaders ? 'virtual' : 'keyboard');
    if (layer.blocksOutside?.()) swallow(click);
  });
  // A click into a frame of another origin shows only as this window's blur.
  const stopFrames = listenForFrameFocus(listenForAll, ({ focused, blur, answersInput }) => {
    if (!answersInput) layerFor(focused)?.report('outside', blur, focused, 'mouse');
  });
  onStop(stopFrames);
}

export const outsidePresses = /* @__PURE__ */ createService(watchPresses, [
  inputHistory,
  followedPointers,
  frames,
  heldKeys,
]);
