import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Dismiss, type DismissProps } from 'react-responders';
import tables from 'virtual:prop-tables';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';

export default {
  title: 'Responders/Dismiss',
  component: Dismiss,
  tags: ['autodocs'],
  ...tables.Dismiss,
} satisfies Meta;

function Example({ onDismiss, ...props }: DismissProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <div className="row">
        <Button data-trigger aria-expanded={open} onPress={() => setOpen(!open)}>
          Toggle the layer
        </Button>
        <Button>Outside</Button>
      </div>
      {open && (
        <Dismiss
          {...props}
          onDismiss={(event) => {
            onDismiss?.(event);
            setOpen(false);
          }}
        >
          <div className="surface pad">Press Escape, press outside, or move focus</div>
        </Dismiss>
      )}
    </>
  );
}

export const Playground: StoryObj<typeof Dismiss> = {
  args: {
    disabled: false,
    escape: true,
    outside: true,
    focusOutside: false,
    exclude: ['[data-trigger]'],
  },
  render: (args) => <Log>{(hear) => <Example {...args} {...handlers(hear, 'onDismiss')} />}</Log>,
};
