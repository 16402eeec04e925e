import { Tree, type TreeNode } from '../recipes/Tree';
import { ROOT } from './drive';
import { FolderTarget } from './FolderTarget';
import type { Manager } from './useManager';

export function Folders({ manager, onChosen }: { manager: Manager; onChosen?: () => void }) {
  const { folders } = manager;
  const nodesIn = (id: number): TreeNode[] =>
    folders
      .filter(({ parent }) => parent === id)
      .map((folder) => ({ ...folder, children: nodesIn(folder.id) }));
  return (
    <Tree
      label="Folders"
      nodes={nodesIn(ROOT.parent)}
      selected={manager.folder.id}
      onSelect={(id) => (manager.showFolder(Number(id)), onChosen?.())}
      wrap={(item, node) => (
        <FolderTarget folder={folders.find(({ id }) => id === node.id)!} manager={manager}>
          {item}
        </FolderTarget>
      )}
    />
  );
}
