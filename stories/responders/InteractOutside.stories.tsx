import type { Meta, StoryObj } from '@storybook/react-vite';
import { InteractOutside } from 'react-responders';
import tables from 'virtual:prop-tables';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/InteractOutside',
  component: InteractOutside,
  tags: ['autodocs'],
  ...tables.InteractOutside,
} satisfies Meta;

export const Playground: StoryObj<typeof InteractOutside> = {
  args: { disabled: false, exclude: ['[data-excluded]'] },
  render: (args) => (
    <Log>
      {(hear) => (
        <>
          <InteractOutside {...args} {...handlers(hear, 'onInteractOutside')}>
            <div className="surface pad">Press anywhere but here</div>
          </InteractOutside>
          <Button data-excluded>Or here, which is excluded</Button>
        </>
      )}
    </Log>
  ),
};
