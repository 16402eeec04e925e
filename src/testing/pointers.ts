// The events that Chromium sends for each pointer. A test compares them with a recording.
import { isNativelyDisabled } from '../dom/elements.js';
import { ancestry } from '../dom/flat.js';
import { centreOf, coordinates, cross, mouseDown, send, type Point } from './dispatch.js';

/** Something that is down on an element. */
export interface Contact {
  /** `over` is the element that is at the point, if that is another than it went down on. */
  moveTo(point: Point, over?: Element): Promise<void>;
  release(): Promise<void>;
}

/** The element that each document's mouse was last over. */
const hovered = new WeakMap<Document, WeakRef<Element>>();

const lastHovered = (page: Document): Element => {
  const element = hovered.get(page)?.deref();
  return element?.isConnected ? element : page.documentElement;
};

const pointerFields = (pointerType: string) => ({
  pointerType,
  pointerId: pointerType === 'mouse' ? 1 : 2,
  isPrimary: true,
  width: 1,
  height: 1,
});

/** The element, or what is left under the pointer if a handler has removed it. */
const survivorOf = (chain: Element[]): Element => chain.find((element) => element.isConnected)!;

/** Brings a mouse or a pen over an element. */
export async function moveOver(
  element: Element,
  pointerType: string,
  point = centreOf(element),
): Promise<void> {
  const from = lastHovered(element.ownerDocument);
  const mouse = { ...coordinates(point), button: 0, buttons: 0 };
  const pointer = { ...mouse, ...pointerFields(pointerType), button: -1, pressure: 0 };
  hovered.set(element.ownerDocument, new WeakRef(element));
  await cross('pointer', from, element, pointer);
  await cross('mouse', from, element, mouse);
  await send(element, 'pointermove', pointer);
  await send(element, 'mousemove', mouse);
}

async function click(
  element: Element,
  fields: Record<string, unknown>,
  count: number,
): Promise<void> {
  if (isNativelyDisabled(element)) return;
  await send(element, 'click', { ...fields, isPrimary: false, detail: count });
  if (count === 2 && element.isConnected)
    await send(element, 'dblclick', {
      ...fields,
      pointerType: undefined,
      isPrimary: undefined,
      detail: 2,
    });
}

export async function buttonDown(
  element: Element,
  pointerType: string,
  count: number,
): Promise<Contact> {
  const pressed = ancestry(element);
  let chain = pressed;
  let point = centreOf(element);
  const mouse = (buttons: number) => ({ ...coordinates(point), button: 0, buttons });
  const pointer = (buttons: number) => ({
    ...mouse(buttons),
    ...pointerFields(pointerType),
    pressure: buttons / 2,
  });
  if (count === 1) await moveOver(element, pointerType);
  // Cancelling `pointerdown` suppresses the mouse events, and so focus, but not the click.
  const withMouse = await send(element, 'pointerdown', pointer(1));
  if (withMouse) await mouseDown(element, { ...mouse(1), detail: count });
  return {
    async moveTo(next, over) {
      point = next;
      if (over) chain = ancestry(over);
      await send(survivorOf(chain), 'pointermove', { ...pointer(1), button: -1 });
      if (withMouse) await send(survivorOf(chain), 'mousemove', mouse(1));
    },
    async release() {
      const under = survivorOf(chain);
      await send(under, 'pointerup', pointer(0));
      if (withMouse && !isNativelyDisabled(under))
        await send(survivorOf(chain), 'mouseup', { ...mouse(0), detail: count });
      // Where Chromium sends no click after a removal, other browsers click what is left.
      await click(
        chain.find((at) => at.isConnected && pressed.includes(at))!,
        pointer(0),
        count,
      );
    },
  };
}

/** The menu is asked for as the button goes down, as on macOS and Linux. */
export async function secondaryClick(element: Element): Promise<void> {
  const chain = ancestry(element);
  const point = coordinates(centreOf(element));
  const mouse = (buttons: number) => ({ ...point, button: 2, buttons });
  const pointer = (buttons: number) => ({
    ...mouse(buttons),
    ...pointerFields('mouse'),
    pressure: buttons / 4,
  });
  await moveOver(element, 'mouse');
  const withMouse = await send(element, 'pointerdown', pointer(2));
  if (withMouse) await mouseDown(survivorOf(chain), { ...mouse(2), detail: 1 });
  await send(survivorOf(chain), 'contextmenu', pointer(2));
  await send(survivorOf(chain), 'pointerup', pointer(0));
  if (withMouse) await send(survivorOf(chain), 'mouseup', { ...mouse(0), detail: 1 });
  await send(survivorOf(chain), 'auxclick', { ...pointer(0), detail: 1 });
}

export async function fingerDown(element: Element, count: number): Promise<Contact> {
  let chain = ancestry(element);
  let point = centreOf(element);
  let phase: 'still' | 'moved' | 'scrolling' = 'still';
  const mouse = (buttons: number) => ({ ...coordinates(point), button: 0, buttons });
  const pointer = (buttons: number) => ({
    ...mouse(buttons),
    ...pointerFields('touch'),
    pressure: buttons / 2,
  });
  const touch = (type: string): Promise<boolean> => {
    const changedTouches = [{ identifier: 0, target: element, ...coordinates(point) }];
    const touches = type === 'touchend' ? [] : changedTouches;
    return send(element, type, { changedTouches, touches, targetTouches: touches });
  };
  const end = async (type: string): Promise<void> => {
    await send(survivorOf(chain), type, pointer(0));
    await cross('pointer', survivorOf(chain), undefined, pointer(0));
  };

  await cross('pointer', undefined, element, pointer(1));
  const withMouse = await send(element, 'pointerdown', pointer(1));
  const mayTap = await touch('touchstart');
  return {
    async moveTo(next, over) {
      point = next;
      if (over) chain = ancestry(over);
      if (phase !== 'scrolling')
        await send(survivorOf(chain), 'pointermove', { ...pointer(1), button: -1 });
      const mayScroll = (await touch('touchmove')) && mayTap && phase === 'still';
      if (phase === 'still') phase = 'moved';
      if (!mayScroll || chain.some((at) => /none|pan/.test(getComputedStyle(at).touchAction)))
        return;
      phase = 'scrolling';
      await end('pointercancel');
    },
    async release() {
      if (phase !== 'scrolling') await end('pointerup');
      if (!(await touch('touchend')) || !mayTap || phase !== 'still') return;
      const tapped = survivorOf(chain);
      if (count === 1) await cross('mouse', lastHovered(element.ownerDocument), tapped, mouse(0));
      if (withMouse) {
        await send(tapped, 'mousemove', mouse(0));
        await mouseDown(tapped, { ...mouse(1), detail: count });
        if (!isNativelyDisabled(tapped))
          await send(tapped, 'mouseup', { ...mouse(0), detail: count });
      }
      await click(tapped, pointer(0), count);
    },
  };
}
