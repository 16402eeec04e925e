import { show } from '../dev/checks.js';
import { numberOr } from '../dev/numbers.js';
import { ancestry } from '../dom/flat.js';
import type { PointerType } from '../runtime/index.js';
import type { DropPosition } from '../services/drops/index.js';
import { LONG_PRESS_MS } from '../services/input/index.js';
import { pressRole } from '../services/keys/index.js';
import { gestureRole, restDelayOf } from '../services/pointers/index.js';
import { centreOf, type Point } from './dispatch.js';
import { handleOf, pointForPosition } from './drop.js';
import { dragFilesOnto, isFileOrFolder, type TestFolder } from './files.js';
import { clickAlone, keyDown, pressMenuKey } from './keys.js';
import { pinchFingers, pinchTrackpad } from './pinch.js';
import { buttonDown, fingerDown, moveOver, secondaryClick, type Contact } from './pointers.js';
import { pass, type AdvanceTimers } from './time.js';

export interface GestureOptions<Device extends PointerType = PointerType> {
  /**
   * The device to play.
   * @default 'mouse', and 'touch' for `swipe` and `pinch`
   */
  pointerType?: Device | undefined;
  /** Advances fake timers. Those of Vitest, Jest and Sinon are found without it. */
  advanceTimers?: AdvanceTimers | undefined;
}

type Pointer = 'mouse' | 'touch' | 'pen';

const POINTERS = ['mouse', 'touch', 'pen'] as const;
const FRAME_MS = 16;
const STEPS = 5;
const SWIPE_PX = 150;
/** Far enough to start any drag. */
const LIFT_PX = 30;
/** A hand takes at least this long to stop, or to change from one device to another. */
const PAUSE_MS = 120;
const DIRECTIONS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;

let lastDevice: PointerType | undefined;

function checkElement(gesture: string, element: Element): void {
  if (element?.nodeType !== 1)
    throw new TypeError(`${gesture}: ${show(element)} is not an element.`);
  if (!element.isConnected) {
    throw new Error(
      `${gesture}: this <${element.localName}> is not in the document. Render it, or query it again.`,
    );
  }
}

/** Checks that a gesture makes sense, and resolves to its device. */
async function prepare<Device extends PointerType>(
  gesture: string,
  element: Element,
  devices: readonly Device[],
  { pointerType = devices[0]!, advanceTimers }: GestureOptions<Device>,
): Promise<Device> {
  checkElement(gesture, element);
  if (!devices.includes(pointerType)) {
    throw new TypeError(
      `${gesture}: pointerType ${show(pointerType)} cannot do this. Use ${devices.join(' or ')}.`,
    );
  }
  if (lastDevice === 'touch' && pointerType === 'mouse') await pass(PAUSE_MS, advanceTimers);
  lastDevice = pointerType;
  return pointerType;
}

const touchDown = (element: Element, device: Pointer, count = 1): Promise<Contact> =>
  device === 'touch' ? fingerDown(element, count) : buttonDown(element, device, count);

const pressDown = (element: Element, device: Pointer | 'keyboard') =>
  device === 'keyboard' ? keyDown(element) : touchDown(element, device);

/** Clicks, taps, presses a key on, or activates an element as a screen reader does. */
export async function press(element: Element, options: GestureOptions = {}): Promise<void> {
  const device = await prepare('press', element, [...POINTERS, 'keyboard', 'virtual'], options);
  if (device === 'virtual') return clickAlone(element);
  await (await pressDown(element, device)).release();
}

/** Holds an element for as long as its Press asks, then releases it. */
export async function longPress(
  element: Element,
  options: GestureOptions<Pointer | 'keyboard'> = {},
): Promise<void> {
  const device = await prepare('longPress', element, [...POINTERS, 'keyboard'], options);
  const { props } = pressRole.around(element)[0]?.context ?? {};
  const contact = await pressDown(element, device);
  await pass(
    numberOr(props?.delayPressStart) + numberOr(props?.delayLongPress, LONG_PRESS_MS) + FRAME_MS,
    options.advanceTimers,
  );
  await contact.release();
}

/** Clicks or taps an element twice. */
export async function doublePress(
  element: Element,
  options: GestureOptions<Pointer> = {},
): Promise<void> {
  const device = await prepare('doublePress', element, POINTERS, options);
  for (const count of [1, 2]) await (await touchDown(element, device, count)).release();
}

/** Asks for a context menu: by a secondary click, by Shift+F10, or by holding a finger or a pen. */
export async function contextMenu(
  element: Element,
  options: GestureOptions<Pointer | 'keyboard'> = {},
): Promise<void> {
  const device = await prepare('contextMenu', element, [...POINTERS, 'keyboard'], options);
  if (device === 'mouse') return secondaryClick(element);
  if (device === 'keyboard') return pressMenuKey(element);
  const contact = await touchDown(element, device);
  await pass(LONG_PRESS_MS + FRAME_MS, options.advanceTimers);
  await contact.release();
}

/** Moves a mouse or a pen over an element. */
export async function hover(
  element: Element,
  options: GestureOptions<'mouse' | 'pen'> = {},
): Promise<void> {
  await moveOver(element, await prepare('hover', element, ['mouse', 'pen'], options));
}

/** Moves a mouse or a pen off an element, to the empty page. */
export async function unhover(
  element: Element,
  options: GestureOptions<'mouse' | 'pen'> = {},
): Promise<void> {
  const device = await prepare('unhover', element, ['mouse', 'pen'], options);
  await moveOver(ancestry(element).at(-1)!, device, { x: 0, y: 0 });
}

async function slide(
  element: Element,
  device: Pointer,
  { x, y, restsFirst }: Point & { restsFirst?: boolean },
  advance?: AdvanceTimers,
): Promise<Contact> {
  const from = centreOf(element);
  const contact = await touchDown(element, device);
  const [dragged] = gestureRole.around(element).filter(({ abilities }) => !abilities.isFlick);
  const rest = device === 'touch' && dragged && restDelayOf(dragged.context);
  if (rest && restsFirst) await pass(rest + FRAME_MS, advance);
  for (let step = 1; step <= STEPS; step++) {
    await pass(FRAME_MS, advance);
    await contact.moveTo({ x: from.x + (x * step) / STEPS, y: from.y + (y * step) / STEPS });
  }
  return contact;
}

/** Where a drag goes: by some px, or to an element, which may be a Droppable's target. */
type DragDestination =
  | { by: { x?: number | undefined; y?: number | undefined } }
  | { to: Element; position?: DropPosition | undefined };

/**
 * Drags an element from its centre, and comes to rest before the release. A finger waits for `delayTouch`.
 * The target of a Draggable with a `handle` is dragged by that.
 */
export async function drag(
  element: Element,
  options: GestureOptions<Pointer> & DragDestination,
): Promise<void> {
  const { by, to, position, advanceTimers } = (options ?? {}) as GestureOptions &
    Partial<{ by: Partial<Point>; to: Element; position: DropPosition }>;
  const { x = 0, y = 0 } = to ? { y: LIFT_PX } : (by ?? {});
  if (!Number.isFinite(x) || !Number.isFinite(y) || !(x || y)) {
    throw new TypeError(
      'drag: say how far, in px, as in { by: { x: 100, y: 0 } }, or where to, as in { to: element }.',
    );
  }
  const device = await prepare('drag', element, POINTERS, options);
  if (to) checkElement('drag', to);
  // A bad position throws before anything is down.
  if (to) pointForPosition(to, position);
  const contact = await slide(handleOf(element), device, { x, y, restsFirst: true }, advanceTimers);
  if (to) await contact.moveTo(pointForPosition(to, position), to);
  await pass(PAUSE_MS, advanceTimers);
  await contact.release();
}

/** Drags files and folders from outside the page onto an element, and drops them unless the page refuses. */
export async function dropFiles(
  element: Element,
  files: Iterable<File | TestFolder>,
): Promise<void> {
  checkElement('dropFiles', element);
  const all = Symbol.iterator in Object(files) ? [...files] : [];
  if (!all.length || !all.every(isFileOrFolder)) {
    throw new TypeError(
      `dropFiles: files is ${show(files)}. Pass an array of File objects, and of folders such as { name: 'photos', files: [file] }.`,
    );
  }
  await dragFilesOnto(element, all);
}

/** Swipes 150 px from an element's centre, and releases at speed. */
export async function swipe(
  element: Element,
  direction: keyof typeof DIRECTIONS,
  options: GestureOptions<Pointer> = {},
): Promise<void> {
  if (!Object.hasOwn(DIRECTIONS, direction)) {
    throw new TypeError(`swipe: the direction is ${show(direction)}. Use left, right, up or down.`);
  }
  const [x, y] = DIRECTIONS[direction];
  const device = await prepare('swipe', element, ['touch', 'mouse', 'pen'], options);
  await (
    await slide(element, device, { x: x * SWIPE_PX, y: y * SWIPE_PX }, options.advanceTimers)
  ).release();
}

/** Pinches about an element's centre until it has reached `scale`: by two fingers, or on a trackpad. */
export async function pinch(
  element: Element,
  options: GestureOptions<'touch' | 'mouse'> & { scale: number },
): Promise<void> {
  const { scale, advanceTimers } = options ?? {};
  if (!Number.isFinite(scale) || scale <= 0) {
    throw new TypeError(
      `pinch: scale is ${show(scale)}. Pass a number above 0, as in { scale: 2 }.`,
    );
  }
  const device = await prepare('pinch', element, ['touch', 'mouse'], options);
  await (device === 'touch' ? pinchFingers : pinchTrackpad)(element, scale, (ms = FRAME_MS) =>
    pass(ms, advanceTimers),
  );
}
