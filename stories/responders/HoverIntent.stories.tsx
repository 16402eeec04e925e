import type { Meta, StoryObj } from '@storybook/react-vite';
import { HoverIntent, useHoverIntent, type HoverIntentProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/HoverIntent',
  tags: ['autodocs'],
  ...reference('HoverIntent', { disabled: false, delay: 400, group: 'cards', endOnPress: false }),
} satisfies Meta;

/** Two targets with a gap between them, which are one region. */
function Region({ name, ...props }: HoverIntentProps & { name: string }) {
  const on = useHoverIntent();
  return (
    <div className="stack apart">
      <HoverIntent {...props}>
        <div className="surface card" data-raised={on}>
          {name}
        </div>
        {on && <div className="surface card quiet">Cross to me</div>}
      </HoverIntent>
    </div>
  );
}

export const Playground: StoryObj<HoverIntentProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <div className="thirds">
          {['Rest here', 'Or here', 'Or there'].map((name) => (
            <Region
              key={name}
              name={name}
              {...args}
              {...handlers(hear, 'onIntentStart onIntentEnd onIntentChange')}
            />
          ))}
        </div>
      )}
    </Log>
  ),
};
