import { useState } from 'react';
import { Combobox } from '../Combobox';
import { TREES } from './trees';
import '../../support/layout.css';

export function TreeCombobox() {
  const [text, setText] = useState('');
  const found = TREES.filter((name) => name.toLowerCase().includes(text.trim().toLowerCase()));
  return (
    <div className="stack top">
      <Combobox
        label="Tree"
        text={text}
        options={found.map((label) => ({ key: label, label }))}
        onTextChange={setText}
        onChoose={({ label }) => setText(label)}
      />
      <output className="quiet">
        {found.length} of {TREES.length} match.
      </output>
    </div>
  );
}
