import type { Meta, StoryObj } from '@storybook/react-vite';
import { FocusWithin, type FocusWithinProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/FocusWithin',
  tags: ['autodocs'],
  ...reference('FocusWithin', { disabled: false }),
} satisfies Meta;

export const Playground: StoryObj<FocusWithinProps> = {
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
