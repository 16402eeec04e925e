// `liftKey` is read as any shortcut is, but it cannot be a sequence.
import { show, warn } from '../../dev/checks.js';
import { fit, singleKeysOf } from '../../services/keys/index.js';
import type { DraggableProps } from './types.js';

export const isLiftKey = (event: KeyboardEvent, { liftKey = 'Space' }: DraggableProps): boolean =>
  typeof liftKey === 'string' && singleKeysOf(liftKey).some((wanted) => fit(wanted, event));

export function checkLiftKey({ liftKey = 'Space' }: DraggableProps): void {
  if (liftKey === false || (typeof liftKey === 'string' && singleKeysOf(liftKey).length)) return;
  warn(
    `<Draggable>: liftKey is ${show(liftKey)}. Pass false, or one key, such as "Space", "Enter", "F2" or "Mod+Shift+M".`,
  );
}
