import type { Meta, StoryObj } from '@storybook/react-vite';
import { FocusWithin } from 'react-responders';
import tables from 'virtual:prop-tables';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/FocusWithin',
  component: FocusWithin,
  tags: ['autodocs'],
  ...tables.FocusWithin,
} satisfies Meta;

export const Playground: StoryObj<typeof FocusWithin> = {
  args: { disabled: false },
  render: (args) => (
    <Log>
      {(hear) => (
        <FocusWithin
          {...args}
          {...handlers(hear, 'onFocusWithinChange onFocusWithinVisibleChange')}
        >
          <div className="surface card">
            <label className="field">
              Street
              <input />
            </label>
            <label className="field">
              Town
              <input />
            </label>
          </div>
        </FocusWithin>
      )}
    </Log>
  ),
};
