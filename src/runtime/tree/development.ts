// Tells what Fast Refresh and Strict Mode are doing to an instance. None of this is in a production bundle.
import { copiesOf, fiberOf, isHiding, type Fiber } from './fiber.js';

/** The component that an instance was asked for as. After Fast Refresh, that is an older one. */
export const requestedTypeOf = (instance: object): unknown => fiberOf(instance).elementType;

/** Whether Fast Refresh is replacing an instance. Only development builds record it. */
export const isBeingRefreshed = (instance: object): boolean =>
  !!Reflect.get(fiberOf(instance), '_debugNeedsRemount');

/** Inside `componentWillUnmount`: whether Strict Mode only rehearses it, with nothing deleted or hidden. */
export function isStrictModeUnmount(instance: object): boolean {
  const line: Fiber[] = [];
  for (let fiber: Fiber | null = fiberOf(instance); fiber; fiber = fiber.return) line.push(fiber);
  if (line.some(isHiding)) return false;
  // A commit that deletes it is not yet the current tree. Follow that one down towards the instance.
  let parent = line.pop()?.stateNode.current?.alternate;
  for (let next = line.pop(); next && parent; next = line.pop()) {
    const copies = copiesOf(next);
    if (copies.some((copy) => parent?.deletions?.includes(copy))) return false;
    parent = parent.child;
    while (parent && !copies.includes(parent)) parent = parent.sibling;
  }
  return true;
}
