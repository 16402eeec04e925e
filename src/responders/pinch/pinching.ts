// One pinch, whatever makes it: it adds up the changes, and has one end.
import type { EventData } from '../../runtime/index.js';
import { dropContenders, trackedPointers } from '../../services/pointers/index.js';
import type { PinchContext, Pinching } from './types.js';

export function beginPinch(
  context: PinchContext,
  by: Pinching['by'],
  first: EventData,
): Pinching | undefined {
  if (context.state) return undefined;
  // A pinch takes ownership from a Drag or a Swipe, wherever that is.
  if (by !== 'key') trackedPointers().forEach((pointer) => dropContenders(pointer, 'ownership'));
  const interaction = context.begin(first);
  if (!interaction) return undefined;
  if (by !== 'key' && !interaction.takeOwnership()) {
    interaction.end('ownership');
    return undefined;
  }
  let latest = { ...first, scale: 1, rotation: 0 };
  let canceled = true;
  const unchanged = { deltaScale: 1, deltaX: 0, deltaY: 0, canceled: false };

  context.emit('onPinchStart', { ...latest, ...unchanged });
  context.emitState('onPinchChange', true, first.target);
  interaction.onEnd(() => {
    context.state = undefined;
    context.emit('onPinchEnd', { ...latest, ...unchanged, canceled });
    context.emitState('onPinchChange', false, first.target);
  });
  context.state = {
    by,
    interaction,
    move(at, { factor, degrees = 0, x = 0, y = 0 }) {
      latest = { ...at, scale: latest.scale * factor, rotation: latest.rotation + degrees };
      context.emit('onPinchMove', {
        ...latest,
        ...unchanged,
        deltaScale: factor,
        deltaX: x,
        deltaY: y,
      });
    },
    release() {
      canceled = false;
      interaction.end();
    },
  };
  return context.state;
}
