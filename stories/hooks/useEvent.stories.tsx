import type { Meta, StoryObj } from '@storybook/react-vite';
import { Press } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { UseEvent } from './examples';

export default { title: 'Hooks/useEvent', component: UseEvent, tags: ['autodocs'] } satisfies Meta;

export const Playground: StoryObj<{ buttons: number }> = {
  args: { buttons: 3 },
  argTypes: { buttons: { control: { type: 'range', min: 1, max: 6 } } },
  render: ({ buttons }) => (
    <Log>
      {(hear) => (
        <UseEvent {...handlers(hear, 'onPress onLongPress onPressChange')}>
          <div className="row">
            {Array.from({ length: buttons }, (_, index) => (
              <Press key={index}>
                <button className="button">No handler {index + 1}</button>
              </Press>
            ))}
          </div>
        </UseEvent>
      )}
    </Log>
  ),
};
