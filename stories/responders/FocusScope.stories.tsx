import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Focus, FocusScope, type FocusScopeProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  id: 'responders-focusscope',
  title: 'Core/FocusScope',
  tags: ['autodocs'],
  ...reference('FocusScope', {
    contain: true,
    autoFocus: true,
    restoreFocus: true,
    disabled: false,
    exclude: ['[data-help]'],
  }),
} satisfies Meta;

function Example({ hear, ...props }: FocusScopeProps & { hear: (name: string) => () => void }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <div className="row">
        <Button onFocus={hear('focus: Open')} onPress={() => setOpen(true)}>
          Open the scope
        </Button>
        <Button data-help onFocus={hear('focus: Excluded')}>
          Excluded
        </Button>
      </div>
      {open && (
        <FocusScope {...props}>
          <div className="surface card">
            <label className="field">
              Name
              <Focus onFocus={hear('focus: Name')}>
                <input />
              </Focus>
            </label>
            <Button onFocus={hear('focus: Close')} onPress={() => setOpen(false)}>
              Close
            </Button>
          </div>
        </FocusScope>
      )}
    </>
  );
}

export const Playground: StoryObj<FocusScopeProps> = {
  render: (args) => <Log>{(hear) => <Example {...args} hear={hear} />}</Log>,
};
