import type { Meta, StoryObj } from '@storybook/react-vite';
import { Hover, type HoverProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  id: 'responders-hover',
  title: 'Core/Hover',
  tags: ['autodocs'],
  ...reference('Hover', { disabled: false, delayHoverStart: 0, delayHoverEnd: 0 }),
} satisfies Meta;

export const Playground: StoryObj<HoverProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Hover {...args} {...handlers(hear, 'onHoverStart onHoverEnd onHoverMove onHoverChange')}>
          <div className="surface pad">Move a mouse or a pen over me</div>
        </Hover>
      )}
    </Log>
  ),
};
