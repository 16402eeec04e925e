import type { Meta, StoryObj } from '@storybook/react-vite';
import { Focus } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Focus',
  component: Focus,
  tags: ['autodocs'],
  ...tables.Focus,
} satisfies Meta;

export const Playground: StoryObj<typeof Focus> = {
  args: { disabled: false },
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
