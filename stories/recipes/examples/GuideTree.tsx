import { useState } from 'react';
import { Tree, type Id, type TreeNode } from '../Tree';
import '../../support/layout.css';

const node = (name: string, children?: TreeNode[]): TreeNode => ({ id: name, name, children });

const NODES = [
  node('Birds', [node('Gulls', [node('Herring gull'), node('Kittiwake')]), node('Puffin')]),
  node('Flowers', [node('Sea pink'), node('Squill')]),
  node('Map'),
];

export function GuideTree() {
  const [selected, setSelected] = useState<Id>('Puffin');
  return (
    <div className="stack">
      <div className="surface padded">
        <Tree label="Field guide" nodes={NODES} selected={selected} onSelect={setSelected} />
      </div>
      <output className="quiet">{selected} selected</output>
    </div>
  );
}
