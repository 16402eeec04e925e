// `liftKey` is one key, perhaps with modifiers. Reading it as a whole shortcut would add 1.5 kB to Draggable.
import { show, warn } from '../../dev/checks.js';
import { isApple } from '../../dom/keys.js';
import { fit } from '../../services/keys/index.js';
import type { DraggableProps } from './types.js';

export function isLiftKey(event: KeyboardEvent, { liftKey = 'Space' }: DraggableProps): boolean {
  if (typeof liftKey !== 'string') return false;
  const words = liftKey
    .toLowerCase()
    .replace('mod+', isApple() ? 'meta+' : 'ctrl+')
    .split(/\+(?=.)/);
  const wanted = {
    key: words.pop()!.replace(/^space$/, ' '),
    ctrl: words.includes('ctrl'),
    alt: words.includes('alt'),
    shift: words.includes('shift'),
    meta: words.includes('meta'),
  };
  return fit(wanted, event) > 0;
}

const WELL_FORMED = /^((Mod|Ctrl|Alt|Shift|Meta)\+)*(.|Space|Enter|Insert|F\d\d?)$/i;

export function checkLiftKey({ liftKey = 'Space' }: DraggableProps): void {
  if (liftKey === false || (typeof liftKey === 'string' && WELL_FORMED.test(liftKey))) return;
  warn(
    `<Draggable>: liftKey is ${show(liftKey)}. Pass false, or one key, such as "Space", "Enter", "F2" or "Mod+Shift+M".`,
  );
}
