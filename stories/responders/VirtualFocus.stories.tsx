import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { VirtualFocus, type VirtualFocusProps } from 'react-responders';
import { Log } from '../support/Log';
import { reference } from '../support/reference';

export default {
  title: 'Responders/VirtualFocus',
  tags: ['autodocs'],
  ...reference('VirtualFocus', { disabled: false, autoActivate: false, wrap: true, paging: false }),
} satisfies Meta;

const TREES = ['Alder', 'Ash', 'Beech', 'Birch', 'Elm', 'Hazel', 'Larch', 'Oak', 'Willow'];

function Example({ onChoose }: { onChoose: (name: string) => void }) {
  const [text, setText] = useState('');
  return (
    <>
      <label className="field">
        Type, and use Up, Down and Enter
        <input
          role="combobox"
          aria-expanded
          aria-controls="trees"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <div
        id="trees"
        role="listbox"
        aria-label="Trees"
        tabIndex={-1}
        className="surface options"
        style={{ height: 120 }}
      >
        {TREES.filter((name) => name.toLowerCase().includes(text.toLowerCase())).map((name) => (
          <div key={name} role="option" className="item" onClick={() => onChoose(name)}>
            {name}
          </div>
        ))}
      </div>
    </>
  );
}

export const Playground: StoryObj<VirtualFocusProps> = {
  render: (args) => (
    <Log>
      {(hear) => (
        <VirtualFocus
          {...args}
          onActiveChange={({ item }) => hear('onActiveChange')(item?.textContent ?? 'null')}
        >
          <Example onChoose={hear('click')} />
        </VirtualFocus>
      )}
    </Log>
  ),
};
