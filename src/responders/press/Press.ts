'use client';
import { createResponder } from '../../runtime/createResponder.js';
import { isVirtualPointer } from '../shared/pointers.js';
import { slopTargets } from '../shared/slopTargets.js';
import { checkPressProps } from './checks.js';
import { notePointerDown, pressWithClick, trackClickCauses } from './clicks.js';
import { pressWithKey } from './keys.js';
import { pressWithPointer } from './pointer.js';
import { forgetLivePresses, replayFor } from './replay.js';
import { findBySlop, registerSlop } from './slop.js';
import type { PressHit, PressProps, PressState } from './types.js';

const presses = (down: PointerEvent): boolean => !down.button && !isVirtualPointer(down);

/** Tells when its targets are activated, by mouse, touch, pen, keyboard or screen reader. */
export const Press = /* @__PURE__ */ createResponder<PressProps, PressState>({
  displayName: 'Press',
  on: {
    pointerdown(down, context, target, origin) {
      if (presses(down) && !slopTargets.has(down))
        pressWithPointer(down, { context, target }, origin);
    },
    keydown: pressWithKey,
    click: pressWithClick,
    contextmenu(event, context, target) {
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
      const touched: PressHit | undefined = find(origin)[0];
      const beside =
        down.pointerType === 'touch' && presses(down) && findBySlop(down, origin, touched);
      notePointerDown(down, origin, !!(beside || touched));
      if (!beside) return;
      slopTargets.set(down, beside.target);
      pressWithPointer(down, beside, beside.target);
    });
    forgetLivePresses(listen, find);
    return trackClickCauses(listen, find);
  },
  checkProps(props) {
    if (process.env.NODE_ENV !== 'production') checkPressProps(props);
  },
  onCommit(context, wasEnabled) {
    registerSlop(context);
    if (!wasEnabled) replayFor(context);
  },
});
