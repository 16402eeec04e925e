import { show, warn } from '../../dev/checks.js';
import { checkNumbers } from '../../dev/numbers.js';
import type { GestureProps } from './types.js';

export function checkGestureProps(owner: string, props: GestureProps, amounts: string[]): void {
  checkNumbers(owner, props, ['threshold', ...amounts]);
  if (![undefined, 'x', 'y'].includes(props.axis)) {
    warn(`<${owner}>: axis is ${show(props.axis)}, so both are followed. Pass "x" or "y".`);
  }
}

/** A gesture leaves a move across its axis to an outer one that follows that axis. */
export const handsOverOtherAxis = (inner: GestureProps, outer: GestureProps): boolean =>
  !!inner.axis && !!outer.axis && inner.axis !== outer.axis;
