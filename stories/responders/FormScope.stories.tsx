import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { FormScope, type FormScopeProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/FormScope',
  tags: ['autodocs'],
  ...reference('FormScope', {
    disabled: false,
    baselineKey: 0,
    warnOnUnload: false,
    rows: false,
    exclude: ['[type=search]'],
  }),
} satisfies Meta;

function Guests() {
  const [count, setCount] = useState(0);
  return (
    <>
      <div className="row">
        <Button onPress={() => setCount(count + 1)}>Add a guest</Button>
        <Button onPress={() => setCount(Math.max(count - 1, 0))}>Remove one</Button>
      </div>
      {Array.from({ length: count }, (_, index) => (
        <label key={index} className="field">
          Guest {index + 1}
          <input name="guest" />
        </label>
      ))}
    </>
  );
}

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
            <Guests />
          </div>
        </FormScope>
      )}
    </Log>
  ),
};
