import type { Meta, StoryObj } from '@storybook/react-vite';
import { Draggable, Droppable, type DroppableProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Droppable',
  tags: ['autodocs'],
  ...reference('Droppable', {
    disabled: false,
    positions: ['before', 'on', 'after'],
    axis: 'y',
    files: false,
    folders: false,
  }),
} satisfies Meta;

export const Playground: StoryObj<DroppableProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <>
          <Draggable data="card">
            <div className="surface line grab" tabIndex={0}>
              Drag me, or focus me and press Space
            </div>
          </Draggable>
          <Droppable
            accept={() => true}
            {...args}
            {...handlers(hear, 'onDropEnter onDropMove onDropLeave onDrop onDropReject')}
          >
            <div className="surface pad" data-axis={args.axis}>
              Drop it here
            </div>
          </Droppable>
        </>
      )}
    </Log>
  ),
};
