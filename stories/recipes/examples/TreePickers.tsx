import { useState } from 'react';
import { Combobox } from '../Combobox';
import { Select } from '../Select';

const TREES =
  'Alder Ash Aspen Beech Birch Cedar Elm Hazel Holly Larch Lime Oak Pine Rowan Willow Yew'.split(
    ' ',
  );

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

export function TreeSelect() {
  const [tree, setTree] = useState('Birch');
  return (
    <div className="stack top">
      <Select label="Tree" options={TREES} value={tree} onChange={setTree} />
      <output className="quiet">{tree} chosen</output>
    </div>
  );
}
