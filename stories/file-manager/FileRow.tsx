import type { FocusEvent } from 'react';
import { Draggable, Keyboard, Pressable, type PressEvent } from 'react-responders';
import type { RowProps } from '../recipes/VirtualList';
import { Icon } from '../support/Icon';
import { countOf, isFolder, type Entry } from './drive';
import { FolderTarget } from './FolderTarget';
import type { Manager } from './useManager';

interface Props {
  entry: Entry;
  manager: Manager;
}

const sizeOf = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

function RenameField({ entry, manager }: Props) {
  function finish(name: string) {
    manager.finishRenaming(entry, name.trim());
    // Under its new name, the row may be far away.
    manager.reveal(entry);
  }
  function onBlur({ target, relatedTarget }: FocusEvent<HTMLInputElement>) {
    // The field keeps the focus while another window is in front.
    if (document.activeElement === target) return;
    const isForOtherControl =
      relatedTarget && !target.closest('[role=grid]')!.contains(relatedTarget);
    if (isForOtherControl || target.value === entry.name)
      manager.finishRenaming(entry, target.value.trim());
    else finish(target.value);
  }
  return (
    <Keyboard
      shortcuts={{
        'Enter, Tab, Shift+Tab': ({ target }) => finish((target as HTMLInputElement).value),
        Escape: () => finish(entry.name),
      }}
    >
      <input
        autoFocus
        aria-label="Name"
        defaultValue={entry.name}
        onFocus={({ target }) =>
          target.setSelectionRange(0, entry.name.replace(/\.[^.]*$/, '').length)
        }
        onBlur={onBlur}
      />
    </Keyboard>
  );
}

export function FileRow({ entry, manager, row }: Props & { row: RowProps }) {
  const { selection, chosen, subjects, settings } = manager;
  const isSelected = row['aria-selected'];
  const isRenaming = manager.renaming === entry.id;
  const carried = isSelected ? chosen : [entry];

  function onPress(event: PressEvent) {
    const isSecondClick = event.pressCount === 2 && isSelected;
    if (event.pointerType === 'mouse' && !isSecondClick) selection.select(entry.id, event);
    // A finger opens, unless it is in the middle of choosing.
    else if (event.pointerType === 'touch' && chosen.length)
      selection.select(entry.id, { ctrlKey: true });
    else manager.open(entry);
  }

  const content = (
    <Draggable
      data={carried}
      disabled={isRenaming}
      preview={
        <div className="surface carried">{carried[1] ? countOf(carried.length) : entry.name}</div>
      }
    >
      <Pressable onPress={onPress}>
        <div
          role="row"
          aria-label={entry.name}
          aria-rowindex={row['data-index'] + 1}
          className="file"
          data-current={(!isSelected && subjects[0] === entry) || undefined}
          {...row}
        >
          <Pressable minHitSize={44} onPress={() => selection.select(entry.id, { ctrlKey: true })}>
            <span aria-hidden className="tick">
              <Icon name="check" />
            </span>
          </Pressable>
          <Icon name={isFolder(entry) ? 'folder' : 'file'} />
          <span role="gridcell" className="file-name">
            {isRenaming ? <RenameField entry={entry} manager={manager} /> : entry.name}
          </span>
          {settings.showsSizes && (
            <span role="gridcell" className="quiet">
              {entry.size === undefined ? 'Folder' : sizeOf(entry.size)}
            </span>
          )}
        </div>
      </Pressable>
    </Draggable>
  );
  return isFolder(entry) ? (
    <FolderTarget folder={entry} manager={manager}>
      {content}
    </FolderTarget>
  ) : (
    content
  );
}
