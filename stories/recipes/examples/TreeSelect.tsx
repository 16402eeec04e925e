import { useState } from 'react';
import { Select } from '../Select';
import { TREES } from './trees';
import '../../support/layout.css';

export function TreeSelect() {
  const [tree, setTree] = useState('Birch');
  return (
    <div className="stack top">
      <Select label="Tree" options={TREES} value={tree} onChange={setTree} />
      <output className="quiet">{tree} chosen</output>
    </div>
  );
}
