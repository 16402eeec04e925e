import { Keyboard, type ContextMenuEvent } from 'react-responders';
import { MenuArea } from '../recipes/MenuArea';
import { VirtualList } from '../recipes/VirtualList';
import { FileActions } from './FileActions';
import { FileRow } from './FileRow';
import { FolderTarget } from './FolderTarget';
import type { Manager } from './useManager';

export function FileList({ manager }: { manager: Manager }) {
  const { folder, parent, items, selection, chosen } = manager;

  /** A menu is for the row that it opens on, and so for the selection only if that row is in it. */
  function noteRowOf({ origin }: ContextMenuEvent) {
    const entry = items[Number(origin.closest<HTMLElement>('[data-index]')?.dataset.index)];
    manager.setCurrentId(entry?.id);
    if (!entry || !selection.selected.has(entry.id)) selection.replace([]);
  }

  const group = 'Files';
  const shortcuts = {
    F2: { run: manager.startRenaming, label: 'Rename', group },
    'Delete, Mod+Backspace': { run: manager.remove, label: 'Delete', group, repeat: false },
    'Backspace, Alt+Up': parent && {
      run: () => manager.reveal(folder),
      label: 'Go up a folder',
      group,
      repeat: false,
    },
    Escape: chosen.length > 0 && {
      run: () => selection.replace([]),
      label: 'Select nothing',
      group: 'Selection',
    },
  };

  return (
    <MenuArea label="Actions" items={<FileActions manager={manager} />} onOpen={noteRowOf}>
      <Keyboard skipFields shortcuts={shortcuts}>
        <FolderTarget folder={folder} manager={manager}>
          <div className="list-frame">
            <VirtualList
              role="grid"
              label={folder.name}
              items={items}
              selection={selection}
              focus={manager.focus}
              keep={manager.renaming}
              onItemFocus={({ id }) => manager.setCurrentId(id)}
            >
              {(entry, row) => <FileRow entry={entry} row={row} manager={manager} />}
            </VirtualList>
            {!items.length && <p className="quiet empty">This folder is empty. Drop files here.</p>}
          </div>
        </FolderTarget>
      </Keyboard>
    </MenuArea>
  );
}
