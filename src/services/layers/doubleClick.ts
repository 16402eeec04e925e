// When a click closes a layer, the second click of that double click would land on whatever was under the layer.
import { endPointerInteractions, HISTORY, isInside, listen, swallow } from '../../runtime/index.js';
import { lastPressedElement } from '../input/index.js';
import type { Layer } from './stack.js';

/** By default, systems count no later press as the second of a double click. */
const SECOND_PRESS_MS = 500;

/** Call it as a layer closes, while its elements are still there. Its listeners outlive all responders. */
export function ignoreRestOfDoubleClick(layer: Layer): void {
  const pressed = lastPressedElement();
  if (!pressed || !isInside(layer.instance, pressed)) return;
  let hasNewPress = false;

  // The browser counts clicks in its mouse events alone.
  function onMouseEvent(event: MouseEvent): void {
    if (!hasNewPress) return;
    if (event.detail < 2) return stop();
    swallow(event);
    endPointerInteractions('double click');
  }
  function waitAgain(): void {
    clearTimeout(timer);
    timer = setTimeout(stop, SECOND_PRESS_MS);
  }
  function stop(): void {
    clearTimeout(timer);
    for (const stopListening of stops) stopListening();
  }

  let timer = setTimeout(stop, SECOND_PRESS_MS);
  const stops = [
    listen('keydown', stop),
    listen('pointerdown', () => {
      if (hasNewPress) return stop();
      hasNewPress = true;
      waitAgain();
    }),
    listen('pointerup', waitAgain),
    listen('pointercancel', stop),
    ...(['mousedown', 'mouseup', 'click', 'dblclick'] as const).map((type) =>
      listen(type, onMouseEvent, { order: HISTORY }),
    ),
  ];
}
