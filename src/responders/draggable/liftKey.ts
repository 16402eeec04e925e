// `liftKey` is read as any shortcut is, but it cannot be a sequence.
import { show, warn } from '../../dev/checks.js';
import { handleAround } from '../../dom/handles.js';
import { isApple } from '../../dom/keys.js';
import type { FoundResponder } from '../../runtime/index.js';
import { fit, singleKeysOf } from '../../services/keys/index.js';
import type { DraggableProps } from './types.js';

export const isLiftKey = (event: KeyboardEvent, { liftKey = 'Space' }: DraggableProps): boolean =>
  typeof liftKey === 'string' && singleKeysOf(liftKey).some((wanted) => fit(wanted, event));

/** The key as it is spoken, unless it lifts nothing. */
export const liftKeyName = ({ liftKey = 'Space' }: DraggableProps): string | false =>
  typeof liftKey === 'string' &&
  singleKeysOf(liftKey).length > 0 &&
  liftKey.replace(/\bmod\b/gi, isApple() ? 'Command' : 'Control');

/** Whether the key lifts a Draggable while an element has focus: its handle, or with none its target. */
export function liftsFrom(
  focused: Element,
  { context, target }: FoundResponder<DraggableProps>,
): boolean {
  const { handle } = context.props;
  return focused === (handle ? handleAround(focused, target, handle) : target);
}

export function checkLiftKey({ liftKey = 'Space' }: DraggableProps): void {
  if (liftKey === false || (typeof liftKey === 'string' && singleKeysOf(liftKey).length)) return;
  warn(
    `<Draggable>: liftKey is ${show(liftKey)}. Pass false, or one key, such as "Space", "Enter", "F2" or "Mod+Shift+M".`,
  );
}
