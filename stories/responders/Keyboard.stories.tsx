import type { Meta, StoryObj } from '@storybook/react-vite';
import { Keyboard } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Keyboard',
  component: Keyboard,
  tags: ['autodocs'],
  ...tables.Keyboard,
} satisfies Meta;

export const Playground: StoryObj<typeof Keyboard> = {
  args: { disabled: false },
  render: (args) => (
    <Log>
      {(hear) => (
        <Keyboard
          {...args}
          shortcuts={handlers(hear, 'Escape Mod+Enter')}
          {...handlers(hear, 'onKeyDown onKeyUp')}
        >
          <label className="field">
            Type, or press Escape or Mod+Enter
            <input />
          </label>
        </Keyboard>
      )}
    </Log>
  ),
};
