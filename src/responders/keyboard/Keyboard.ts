'use client';
import { createResponder } from '../../runtime/createResponder.js';
import type { ResponderProps } from '../../runtime/types.js';
import { takeKey } from '../shared/takenKeys.js';
import {
  checkShortcuts,
  declaredFor,
  isFree,
  isRealKey,
  withKey,
  type KeyEvent,
  type Shortcuts,
} from './shortcuts.js';

export interface KeyboardProps extends ResponderProps {
  /** Handlers by combination. The innermost Keyboard that declares one takes it and prevents its default. */
  shortcuts?: Shortcuts;
  /** Any key went down inside it, also in a field. */
  onKeyDown?: (event: KeyEvent) => void;
  /** Any key came up inside it. */
  onKeyUp?: (event: KeyEvent) => void;
}

/** Takes shortcuts and keys while focus is inside it, portals included. */
export const Keyboard = /* @__PURE__ */ createResponder<KeyboardProps>({
  displayName: 'Keyboard',
  portals: true,
  setup(listen, find) {
    listen('keydown', (event, origin) => {
      const around = isRealKey(event) ? find(origin) : [];
      const [innermost] = around;
      if (innermost?.context.enabled) {
        innermost.context.emit(
          'onKeyDown',
          withKey(innermost.context.describe(event, innermost.target), event),
        );
      }
      if (!innermost || !isFree(event, origin)) return;
      for (const { context, target } of around) {
        const text = declaredFor(event, context.props.shortcuts);
        if (!text) continue;
        if (!context.enabled) return;
        const data = withKey(context.describe(event, target), event);
        takeKey(event);
        return context.defer(() => context.props.shortcuts?.[text]?.(data));
      }
    });
  },
  on: {
    keyup(event, context, target) {
      if (isRealKey(event))
        context.emit('onKeyUp', withKey(context.describe(event, target), event));
    },
  },
  checkProps({ shortcuts }) {
    if (shortcuts !== undefined) checkShortcuts(shortcuts, '<Keyboard>');
  },
});
