import { checkFlags, show, warn } from '../../dev/checks.js';
import { checkNumbers, finiteOr } from '../../dev/numbers.js';
import { checkLiftKey } from './liftKey.js';
import type { DraggableProps } from './types.js';

function isSelector(handle: unknown): boolean {
  try {
    // A server has no document to ask.
    globalThis.document?.createDocumentFragment().querySelector(handle as string);
    return typeof handle === 'string';
  } catch {
    return false;
  }
}

export function checkDraggableProps(props: DraggableProps): void {
  const { handle, lockAxis, animate, hint } = props;
  checkLiftKey(props);
  checkFlags('Draggable', props, ['autoScroll']);
  if (typeof animate !== 'boolean') checkNumbers('Draggable', props, ['animate'], finiteOr);
  if (handle && !isSelector(handle)) {
    warn(
      `<Draggable>: handle is ${show(handle)}, so nothing drags. Pass a CSS selector, such as "[data-grip]".`,
    );
  }
  if (![undefined, 'x', 'y'].includes(lockAxis)) {
    warn(`<Draggable>: lockAxis is ${show(lockAxis)}, so both axes are free. Pass "x" or "y".`);
  }
  if (hint && typeof hint !== 'string') {
    warn(`<Draggable>: hint is ${show(hint)}. Pass some text, or false.`);
  }
}
