import type { Cause } from '../model.js';
import type { EventData, PointerType } from '../types.js';

export const isPointer = (type: PointerType | undefined): boolean =>
  type === 'mouse' || type === 'touch' || type === 'pen';

type Modifiers = Pick<EventData, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

export const modifiersOf = (event: Partial<Modifiers>): Modifiers => ({
  altKey: !!event.altKey,
  ctrlKey: !!event.ctrlKey,
  metaKey: !!event.metaKey,
  shiftKey: !!event.shiftKey,
});

export const timeOf = ({ event }: Cause): number => event.timeStamp ?? 0;

/** Turns a native event into the plain data that handlers get. */
export function describe(
  native: Cause['event'],
  target: Element,
  pointerType?: PointerType,
): EventData {
  const event = native as Partial<PointerEvent>;
  pointerType ??= event.type?.startsWith('key')
    ? 'keyboard'
    : (event.pointerType as PointerType | undefined) || ('clientX' in event ? 'mouse' : 'virtual');
  const point = isPointer(pointerType) ? event : {};
  const { clientX = null, clientY = null } = point;
  return {
    target,
    pointerType,
    timeStamp: event.timeStamp ?? performance.now(),
    ...modifiersOf(event),
    clientX,
    clientY,
    pageX: point.pageX ?? null,
    pageY: point.pageY ?? null,
    screenX: point.screenX ?? null,
    screenY: point.screenY ?? null,
    x: clientX,
    y: clientY,
  };
}
