// The props that React last rendered an element with.
import { copiesOf, type Fiber } from './fiber.js';
import { linkOf } from './links.js';
import { fiberOfElement } from './lookup.js';

/** The copy of a fiber that is shown. Finding it scans the siblings of all its ancestors. */
function currentCopyOf(fiber: Fiber): Fiber {
  if (!fiber.return) return fiber.stateNode?.current ?? fiber;
  let child = currentCopyOf(fiber.return).child;
  while (child && !copiesOf(fiber).includes(child)) child = child.sibling;
  return child ?? fiber;
}

function readProps<Value>(element: object, read: (props: Fiber['memoizedProps']) => Value): Value {
  const linked = linkOf<Record<string, unknown>>(element, '__reactProps$');
  const fiber = !linked && fiberOfElement(element as Node);
  if (!fiber) return read(linked ?? null);
  const value = read(fiber.memoizedProps);
  const isAgreed = !fiber.alternate || read(fiber.alternate.memoizedProps) === value;
  return isAgreed ? value : read(currentCopyOf(fiber).memoizedProps);
}

export const renderedPropOf = (element: object, name: string): unknown =>
  readProps(element, (props) => props?.[name]);

/** Whether React has a handler of this name on an element. */
export const hasHandler = (element: object, name: string): boolean =>
  readProps(element, (props) => !!props?.[name]);
