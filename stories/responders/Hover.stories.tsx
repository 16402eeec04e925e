import type { Meta, StoryObj } from '@storybook/react-vite';
import { Hover } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Hover',
  component: Hover,
  tags: ['autodocs'],
  ...tables.Hover,
} satisfies Meta;

export const Playground: StoryObj<typeof Hover> = {
  args: { disabled: false, delayHoverStart: 0, delayHoverEnd: 0 },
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
