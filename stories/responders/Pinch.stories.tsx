import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pinch, type PinchProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Pinch',
  tags: ['autodocs'],
  ...reference('Pinch', { disabled: false }),
} satisfies Meta;

export const Playground: StoryObj<PinchProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Pinch {...args} {...handlers(hear, 'onPinchStart onPinchMove onPinchEnd onPinchChange')}>
          <div className="surface pad" tabIndex={0}>
            Pinch with two fingers or a trackpad, or focus me and press + or -
          </div>
        </Pinch>
      )}
    </Log>
  ),
};
