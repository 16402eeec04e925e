import type { Meta, StoryObj } from '@storybook/react-vite';
import { Draggable, Droppable, type DraggableProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Draggable',
  tags: ['autodocs'],
  ...reference('Draggable', { disabled: false, delayTouch: 250, liftKey: 'Space', animate: true }),
} satisfies Meta;

export const Playground: StoryObj<DraggableProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <>
          <Draggable
            data="card"
            {...args}
            {...handlers(hear, 'onDragStart onDragMove onDragEnd onDragChange')}
          >
            <div className="surface line grab" tabIndex={0}>
              Drag me, or focus me and press {args.liftKey}
            </div>
          </Draggable>
          <Droppable {...handlers(hear, 'onDrop')}>
            <div className="surface pad short">A place to drop it</div>
          </Droppable>
        </>
      )}
    </Log>
  ),
};
