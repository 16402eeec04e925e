import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { ModalScope, type ModalScopeProps } from 'react-responders';
import tables from 'virtual:prop-tables';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/ModalScope',
  component: ModalScope,
  tags: ['autodocs'],
  ...tables.ModalScope,
} satisfies Meta;

function Example({ onDismiss, ...props }: ModalScopeProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <div className="row">
        <Button onPress={() => setOpen(true)}>Open the modal</Button>
        <Button>Inert</Button>
        <Button data-help>Excluded</Button>
      </div>
      {open && (
        <ModalScope
          {...props}
          onDismiss={(event) => {
            onDismiss?.(event);
            setOpen(false);
          }}
        >
          <div role="dialog" aria-label="Rename" className="surface card" data-raised>
            <label className="field">
              Name
              <input />
            </label>
            <Button onPress={() => setOpen(false)}>Close</Button>
          </div>
        </ModalScope>
      )}
    </>
  );
}

export const Playground: StoryObj<typeof ModalScope> = {
  args: {
    disabled: false,
    autoFocus: true,
    restoreFocus: true,
    escape: true,
    outside: true,
    exclude: ['[data-help]'],
  },
  render: (args) => <Log>{(hear) => <Example {...args} {...handlers(hear, 'onDismiss')} />}</Log>,
};
