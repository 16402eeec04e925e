import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pinch } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Pinch',
  component: Pinch,
  tags: ['autodocs'],
  ...tables.Pinch,
} satisfies Meta;

export const Playground: StoryObj<typeof Pinch> = {
  args: { disabled: false },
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
