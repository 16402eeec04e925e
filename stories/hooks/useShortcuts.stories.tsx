import type { Meta, StoryObj } from '@storybook/react-vite';
import { formatShortcut, Keyboard, useHotkeys, useShortcuts } from 'react-responders';
import { Button } from '../recipes/Button';
import { reference } from '../support/reference';

export default {
  title: 'Hooks/useShortcuts',
  tags: ['autodocs'],
  ...reference('useShortcuts', {}),
} satisfies Meta;

const labelled = (label: string) => ({ label, run() {} });

function Example() {
  useHotkeys({ 'Mod+K': labelled('Search'), r: labelled('Refresh') });
  return (
    <div className="stack">
      <Keyboard shortcuts={{ r: labelled('Reply'), Delete: labelled('Delete') }}>
        <Button>Focus a message</Button>
      </Keyboard>
      <label className="field">
        Or a field
        <input />
      </label>
      <div className="surface log">
        {useShortcuts().map(({ keys, label }) => (
          <div key={label}>
            {formatShortcut(keys)} <span className="quiet">{label}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

export const Playground: StoryObj = { render: () => <Example /> };
