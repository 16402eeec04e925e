import { useState } from 'react';
import {
  createResponder,
  useEvent,
  type EventData,
  type ResponderContext,
  type ResponderEvent,
} from 'react-responders';

interface RepeatProps {
  onRepeat?: (event: ResponderEvent<'repeat'>) => void;
  interval?: number;
}

function repeatWhileHeld(context: ResponderContext<RepeatProps>, event: EventData) {
  const interaction = context.begin(event);
  if (!interaction) return;
  const fire = (wait: number) => {
    context.emit('onRepeat', event);
    interaction.after(wait, () => fire(context.props.interval ?? 80));
  };
  // The listeners and the timer go with the interaction, also on disabling or unmounting.
  interaction.listen('pointerup', () => interaction.end());
  interaction.listen('pointercancel', () => interaction.end());
  fire(400);
}

/** Fires once, and then again and again while a pointer holds it. */
export const Repeat = createResponder<RepeatProps>({
  displayName: 'Repeat',
  on: {
    pointerdown(event, context, target) {
      if (event.button === 0) repeatWhileHeld(context, context.describe(event, target));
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
    <div className="row">
      <Repeat>
        <button className="button" value={-1} aria-label="Fewer">
          −
        </button>
        <button className="button" value={1} aria-label="More">
          +
        </button>
      </Repeat>
      <output>{count}</output>
      <span className="quiet">Hold a button.</span>
    </div>
  );
}
