// What a phone sends, replayed by script, for what no driver can play.

/**
 * Replays one touch on an element, with its pointer events and its touch events. Each move is `[x, y]` from where
 * it landed. Gives, for each, whether its `touchmove` was cancelled.
 */
export function replayFinger(element, moves, pointerType = 'touch') {
  const { left, top } = element.getBoundingClientRect();
  function send(pointerName, touchName, [x, y]) {
    const place = { clientX: Math.round(left) + 8 + x, clientY: Math.round(top) + 8 + y };
    const isDown = touchName !== 'touchend';
    const common = { bubbles: true, cancelable: true, composed: true };
    const pointer = { pointerType, pointerId: 9, isPrimary: true, width: 20, height: 20 };
    element.dispatchEvent(
      new PointerEvent(pointerName, { ...common, ...pointer, ...place, buttons: +isDown }),
    );
    // Not every desktop browser can make a `Touch`.
    const touches = isDown ? [{ identifier: 9, target: element, ...place }] : [];
    return !element.dispatchEvent(Object.assign(new Event(touchName, common), { touches }));
  }
  send('pointerdown', 'touchstart', [0, 0]);
  const cancelled = moves.map((move) => send('pointermove', 'touchmove', move));
  send('pointerup', 'touchend', moves.at(-1));
  return cancelled;
}
