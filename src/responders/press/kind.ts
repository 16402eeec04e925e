// Press as a kind of responder, which Press and Pressable both are.
import { isOnScrollbar } from '../../dom/scrolling.js';
import type { Kind } from '../../runtime/index.js';
import { account, primaryContactOf } from '../../services/input/index.js';
import { checkPressProps } from './checks.js';
import { pressWithClick } from './clicks.js';
import { pressWithKey } from './keys.js';
import { isLeftToControl, preventLink } from './native.js';
import { pressWithPointer } from './pointer.js';
import { forgetLivePresses, isAnyRecorded, replayFor } from './replay.js';
import { findBySlop, registerSlop } from './slop.js';
import type { PressProps, PressState } from './types.js';

export const press: Kind<PressProps, PressState> = {
  displayName: 'Press',
  needs: [account],
  on: {
    pointerdown(down, context, target, origin) {
      const contact = primaryContactOf(down);
      // An inner Press may have taken it through its slop.
      if (!contact || contact.stopsGlide || contact.on.deref() !== origin) return;
      if (isLeftToControl(context, target, origin) || isOnScrollbar(down, origin)) return;
      pressWithPointer(down, contact, { context, target }, origin);
    },
    keydown: pressWithKey,
    click: pressWithClick,
    contextmenu(event, context, target, origin) {
      if (isLeftToControl(context, target, origin)) return;
      // Chromium gives the menu key's event no button, and calls it a mouse.
      const byKey = event.button < 0 && event.pointerType !== 'touch';
      if (context.props.preventContextMenu) event.preventDefault();
      context.emit(
        'onContextMenu',
        context.describe(event, target, byKey ? 'keyboard' : undefined),
      );
    },
  },
  setup(listen, find) {
    listen('pointerdown', (down, origin) => {
      const contact = primaryContactOf(down);
      // A touch that stops a glide is left unanswered: if the browser clicks after all, that presses.
      if (!contact || contact.stopsGlide) return;
      const [touched] = find(origin);
      const beside = contact.device === 'touch' && findBySlop(down, origin, press);
      contact.isAnswered = !!(beside || touched);
      if (!beside) return;
      contact.on = new WeakRef(beside.near);
      pressWithPointer(down, contact, beside, beside.near, true);
    });
    listen('click', (click, origin) => preventLink(click, origin, find));
    forgetLivePresses(listen, find);
  },
  checkProps(props, name) {
    if (process.env.NODE_ENV !== 'production') checkPressProps(props, name);
  },
  afterCommit(instance, wasEnabled) {
    registerSlop(instance);
    if (!wasEnabled && isAnyRecorded()) replayFor(instance.contextFor(press));
  },
};
