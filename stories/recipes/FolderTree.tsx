import { useState } from 'react';
import { Draggable, Droppable } from 'react-responders';
import { Menu } from './Menu';
import { MenuItem } from './MenuList';
import { Tree, type Id, type TreeNode } from './Tree';
import './FolderTree.css';

const FOLDERS = ['Trips', 'Coast', 'Garden'];

/** The folder that each is in. */
const PARENTS: Record<Id, Id | undefined> = {
  Trips: undefined,
  Coast: 'Trips',
  Tides: 'Coast',
  'Packing list': 'Trips',
  Garden: undefined,
  Seeds: 'Garden',
  Ideas: undefined,
};

export function FolderTree() {
  const [parents, setParents] = useState(PARENTS);
  const [selected, setSelected] = useState<Id>('Packing list');
  const nodesIn = (parent?: Id): TreeNode[] =>
    Object.keys(parents)
      .filter((id) => parents[id] === parent)
      .map((id) => ({ id, name: id, children: FOLDERS.includes(id) ? nodesIn(id) : undefined }));
  const isWithin = (id: Id | undefined, outer: unknown): boolean =>
    !!id && (id === outer || isWithin(parents[id], outer));
  const canMove = (id: unknown, folder: Id) =>
    !isWithin(folder, id) && parents[id as Id] !== folder;

  function move(id: Id, folder: Id) {
    setParents({ ...parents, [id]: folder });
    setSelected(id);
  }

  return (
    <div className="folder-tree">
      <Tree
        label="Notes"
        nodes={nodesIn()}
        selected={selected}
        onSelect={setSelected}
        wrap={(item, { id, children }, expand) => (
          <Droppable<Id>
            accept={(data) => !!children && canMove(data, id)}
            onDrop={({ data }) => (move(data, id), expand())}
          >
            <Draggable data={id}>{item}</Draggable>
          </Droppable>
        )}
      />
      <div className="folder-tree-actions">
        {/* The plain alternative, for someone who cannot drag. */}
        <Menu label="Move to">
          {FOLDERS.map((folder) => (
            <MenuItem
              key={folder}
              disabled={!canMove(selected, folder)}
              onPress={() => move(selected, folder)}
            >
              {folder}
            </MenuItem>
          ))}
        </Menu>
        <output>{`${selected} is in ${parents[selected] ?? 'no folder'}.`}</output>
      </div>
    </div>
  );
}
