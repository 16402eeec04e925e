import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { ModalScope, type ModalScopeProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/ModalScope',
  tags: ['autodocs'],
  ...reference('ModalScope', {
    disabled: false,
    autoFocus: true,
    restoreFocus: true,
    escape: true,
    outside: true,
    exclude: ['[data-help]'],
  }),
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

export const Playground: StoryObj<ModalScopeProps> = {
  render: (args) => <Log>{(hear) => <Example {...args} {...handlers(hear, 'onDismiss')} />}</Log>,
};
