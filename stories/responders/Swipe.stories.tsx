import type { Meta, StoryObj } from '@storybook/react-vite';
import { Swipe, type SwipeProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Swipe',
  tags: ['autodocs'],
  ...reference('Swipe', {
    disabled: false,
    minDistance: 50,
    minVelocity: 0.5,
    axis: undefined,
    threshold: 5,
  }),
} satisfies Meta;

export const Playground: StoryObj<SwipeProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Swipe
          {...args}
          {...handlers(
            hear,
            'onSwipeLeft onSwipeRight onSwipeUp onSwipeDown onSwipeStart onSwipeMove onSwipeEnd onSwipeChange',
          )}
        >
          <div className="surface pad grab">Swipe in any direction</div>
        </Swipe>
      )}
    </Log>
  ),
};
