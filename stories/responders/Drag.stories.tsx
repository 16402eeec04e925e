import type { Meta, StoryObj } from '@storybook/react-vite';
import { Drag } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Drag',
  component: Drag,
  tags: ['autodocs'],
  ...tables.Drag,
} satisfies Meta;

export const Playground: StoryObj<typeof Drag> = {
  args: { disabled: false, threshold: 5, keyboardStep: 10, claimOwnership: true },
  render: (args) => (
    <Log>
      {(hear) => (
        <Drag {...args} {...handlers(hear, 'onDragStart onDragMove onDragEnd onDragChange')}>
          <div className="surface pad grab" tabIndex={0}>
            Drag here, or focus me and use the arrow keys
          </div>
        </Drag>
      )}
    </Log>
  ),
};
