import { useState } from 'react';
import { createResponder, useEvent, type ResponderEvent } from 'react-responders';
import './Repeat.css';

interface RepeatProps {
  onRepeat?: (event: ResponderEvent<'repeat'>) => void;
  onHoldChange?: (held: boolean) => void;
  interval?: number;
}

/** Fires once, and then again and again while a pointer holds it. */
export const Repeat = createResponder<RepeatProps>({
  displayName: 'Repeat',
  attributes: { onHoldChange: 'data-pressed' },
  on: {
    pointerdown(down, context, target) {
      const event = context.describe(down, target);
      const hold = down.button === 0 && context.begin(event);
      // The timer goes with the interaction, which ends in every way that a press does.
      if (!hold || !hold.followPointer(down)) return;
      context.emit('onHoldChange', true);
      hold.onEnd(() => context.emit('onHoldChange', false));
      const fire = (wait: number) => {
        context.emit('onRepeat', event);
        hold.after(wait, () => fire(context.props.interval ?? 80));
      };
      fire(400);
    },
    // Keys and screen readers click with no count.
    click(event, context, target) {
      if (event.detail === 0) context.emit('onRepeat', context.describe(event, target, 'virtual'));
    },
  },
});

export function Stepper() {
  const [count, setCount] = useState(0);
  useEvent(Repeat, {
    onRepeat: ({ target }) => setCount((old) => old + Number((target as HTMLButtonElement).value)),
  });
  return (
    <div className="stepper">
      <Repeat>
        <button value={-1} aria-label="Fewer">
          −
        </button>
        <button value={1} aria-label="More">
          +
        </button>
      </Repeat>
      <output>{count}</output>
      <small>Hold a button.</small>
    </div>
  );
}
