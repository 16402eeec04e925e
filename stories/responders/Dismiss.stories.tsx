import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Dismiss, type DismissProps } from 'react-responders';
import { Button } from '../recipes/Button';
import { handlers, Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/Dismiss',
  tags: ['autodocs'],
  ...reference('Dismiss', {
    disabled: false,
    escape: true,
    outside: true,
    focusOutside: false,
    exclude: ['[data-trigger]'],
    scroll: false,
    blockOutside: false,
  }),
} satisfies Meta;

function Example({
  onDismiss,
  onOutsidePress,
  ...props
}: DismissProps & { onOutsidePress: () => void }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <div className="row">
        <Button data-trigger aria-expanded={open} onPress={() => setOpen(!open)}>
          Toggle the layer
        </Button>
        <Button onPress={onOutsidePress}>Outside</Button>
      </div>
      <section className="surface scroller short" tabIndex={0} aria-label="Something to scroll">
        <p style={{ height: 160, margin: 12 }}>Something to scroll</p>
      </section>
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

export const Playground: StoryObj<DismissProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Example
          onOutsidePress={hear('the outside button')}
          {...args}
          {...handlers(hear, 'onDismiss')}
        />
      )}
    </Log>
  ),
};
