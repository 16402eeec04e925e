import type { Meta, StoryObj } from '@storybook/react-vite';
import { Focus, type FocusProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  id: 'responders-focus',
  title: 'Core/Focus',
  tags: ['autodocs'],
  ...reference('Focus', { disabled: false }),
} satisfies Meta;

export const Playground: StoryObj<FocusProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Focus {...args} {...handlers(hear, 'onFocus onBlur onFocusChange onFocusVisibleChange')}>
          <button className="button">Click me, then tab to me</button>
        </Focus>
      )}
    </Log>
  ),
};
