import type { Meta, StoryObj } from '@storybook/react-vite';
import { Swipe } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Swipe',
  component: Swipe,
  tags: ['autodocs'],
  ...tables.Swipe,
} satisfies Meta;

export const Playground: StoryObj<typeof Swipe> = {
  args: { disabled: false, minDistance: 50, minVelocity: 0.5 },
  render: (args) => (
    <Log>
      {(hear) => (
        <Swipe
          {...args}
          {...handlers(
            hear,
            'onSwipeLeft onSwipeRight onSwipeUp onSwipeDown onSwipeMove onSwipeEnd',
          )}
        >
          <div className="surface pad grab">Swipe in any direction</div>
        </Swipe>
      )}
    </Log>
  ),
};
