import type { Context } from '../../runtime/index.js';
import type { ScrollEvent, Scrolling, ScrollPhase, ScrollProps, ScrollState } from './types.js';

/** Several frames with no `scroll` event mean rest. Not every browser has `scrollend`. */
const REST_MS = 120;

export function beginScrolling(
  context: Context<ScrollProps, ScrollState>,
  state: ScrollState,
  first: Omit<ScrollEvent, 'type'>,
): Scrolling | undefined {
  // Not a pointer interaction: ownership cannot stop what the browser scrolls.
  const interaction = context.begin({ target: first.target });
  if (!interaction) return undefined;
  let phase: ScrollPhase = 'plain';
  let latest = first;
  let cancelRest: (() => void) | undefined;

  function go(next: ScrollPhase): void {
    if (next === phase) return;
    if (phase === 'drag') context.emit('onScrollDragEnd', latest);
    if (phase === 'momentum') context.emit('onScrollMomentumEnd', latest);
    phase = next;
    if (phase === 'drag') context.emit('onScrollDragStart', latest);
    if (phase === 'momentum') context.emit('onScrollMomentumStart', latest);
  }

  const awaitRest = (): void => {
    cancelRest?.();
    if (phase !== 'drag') cancelRest = interaction.after(REST_MS, () => interaction.end());
  };

  context.emit('onScrollStart', first);
  interaction.onEnd(() => {
    state.scrolling = undefined;
    if (!state.finger) state.input = undefined;
    go('plain');
    context.emit('onScrollEnd', latest);
  });

  return {
    scrolled(event) {
      latest = event;
      if (state.finger) go('drag');
      else if (phase === 'lifted') go('momentum');
      context.emit('onScroll', event);
      awaitRest();
    },
    fingerChanged() {
      if (phase === (state.finger ? 'momentum' : 'drag')) go(state.finger ? 'plain' : 'lifted');
      awaitRest();
    },
  };
}
