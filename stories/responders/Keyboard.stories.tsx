import type { Meta, StoryObj } from '@storybook/react-vite';
import { Keyboard } from 'react-responders';
import tables from 'virtual:prop-tables';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Keyboard',
  component: Keyboard,
  tags: ['autodocs'],
  ...tables.Keyboard,
} satisfies Meta;

export const Playground: StoryObj<typeof Keyboard> = {
  args: { disabled: false, inFields: false, skipControls: false },
  render: (args) => (
    <Log>
      {(hear) => (
        <Keyboard
          {...args}
          shortcuts={handlers(hear, 'Escape Enter Up Mod+Enter')}
          {...handlers(hear, 'onKeyDown onKeyUp')}
        >
          <label className="field">
            Type, or press Escape, Enter, Up or Mod+Enter
            <input />
          </label>
          <Button onPress={hear('the button')}>Enter is mine with skipControls</Button>
        </Keyboard>
      )}
    </Log>
  ),
};
