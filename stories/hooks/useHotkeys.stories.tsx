import type { Meta, StoryObj } from '@storybook/react-vite';
import { formatShortcut, useHotkeys, type ShortcutMap } from 'react-responders';
import { Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Hooks/useHotkeys',
  tags: ['autodocs'],
  ...reference('useHotkeys', { 'options.disabled': false }),
} satisfies Meta;

const KEYS = ['?', 'Mod+K', 'Shift+Up', 'Escape', 'g i'];

function Hotkeys({ shortcuts, disabled }: { shortcuts: ShortcutMap; disabled: boolean }) {
  useHotkeys(shortcuts, { disabled });
  return (
    <>
      <p className="row">
        Press{' '}
        {KEYS.map((keys) => (
          <kbd key={keys}>{formatShortcut(keys)}</kbd>
        ))}
      </p>
      <label className="field">
        Then try them in here
        <input />
      </label>
    </>
  );
}

export const Playground: StoryObj<{ 'options.disabled': boolean }> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <Hotkeys
          shortcuts={Object.fromEntries(KEYS.map((keys) => [keys, hear(keys)]))}
          disabled={args['options.disabled']}
        />
      )}
    </Log>
  ),
};
