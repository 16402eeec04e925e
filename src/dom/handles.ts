import { ancestryBelow } from './flat.js';
import { isInState } from './topLayer.js';

/** The element of a target that matches a selector and holds another element. A bad selector matches nothing. */
export const handleAround = (
  element: Element,
  target: Element,
  selector: string,
): Element | undefined =>
  [...ancestryBelow(target, element), target].find((at) => isInState(at, selector));
