import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormScope, type FormScopeProps } from 'react-responders';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/FormScope',
  tags: ['autodocs'],
  ...reference('FormScope', {
    disabled: false,
    baselineKey: 0,
    warnOnUnload: false,
    exclude: ['[type=search]'],
  }),
} satisfies Meta;

export const Playground: StoryObj<FormScopeProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <FormScope {...args} {...handlers(hear, 'onDirtyChange onEdit')}>
          <div className="surface card">
            <label className="field">
              Name
              <input defaultValue="Coast walkers" />
            </label>
            <label className="choice">
              <input type="checkbox" />
              Open to all
            </label>
            <label className="field">
              A filter, which is excluded
              <input type="search" />
            </label>
          </div>
        </FormScope>
      )}
    </Log>
  ),
};
