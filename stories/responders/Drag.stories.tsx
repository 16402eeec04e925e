import type { Meta, StoryObj } from '@storybook/react-vite';
import { Drag, type DragProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Drag',
  tags: ['autodocs'],
  ...reference('Drag', {
    disabled: false,
    threshold: 5,
    keyboardStep: 10,
    axis: undefined,
    delayTouch: 0,
  }),
} satisfies Meta;

export const Playground: StoryObj<DragProps> = {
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
