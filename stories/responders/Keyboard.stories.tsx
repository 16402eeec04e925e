import type { Meta, StoryObj } from '@storybook/react-vite';
import { Keyboard, type KeyboardProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Keyboard',
  tags: ['autodocs'],
  ...reference('Keyboard', {
    disabled: false,
    inFields: false,
    skipControls: false,
    skipFields: false,
  }),
} satisfies Meta;

export const Playground: StoryObj<KeyboardProps> = {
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
