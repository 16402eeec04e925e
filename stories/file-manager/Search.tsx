import { useRef, useState } from 'react';
import { useHotkeys } from 'react-responders';
import { Combobox } from '../recipes/Combobox';
import { ROOT } from './drive';
import type { Manager } from './useManager';

const MOST_RESULTS = 30;

export function Search({ manager: { drive, folders, reveal } }: { manager: Manager }) {
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  useHotkeys({ 'Mod+K': { run: () => field.current?.focus(), label: 'Search' } });
  const query = text.trim().toLowerCase();
  const found = query
    ? drive.entries.filter((entry) => entry !== ROOT && entry.name.toLowerCase().includes(query))
    : [];
  const options = found.slice(0, MOST_RESULTS).map((entry) => ({
    entry,
    key: entry.id,
    label: entry.name,
    detail: folders.find(({ id }) => id === entry.parent)?.name,
  }));
  const total = found.length.toLocaleString('en');
  const note = found.length ? `${options.length} of ${total}` : 'No results';
  return (
    <div className="search">
      <Combobox
        label="Search"
        inputRef={field}
        text={text}
        options={options}
        onTextChange={setText}
        onChoose={({ entry }) => (setText(''), reveal(entry))}
      />
      <span role="status" className="quiet">
        {query && note}
      </span>
    </div>
  );
}
