// The state of the file manager, and what the user can do. Nothing here knows of pointers or keys.
import { useMemo, useReducer, useRef, useState } from 'react';
import { useSelection } from '../recipes/useSelection';
import { isFolder, pathOf, ROOT, update, type Entry } from './drive';
import { SAMPLE } from './sample';

export const ORDERS = ['Name', 'Size'] as const;

export interface Settings {
  title: string;
  order: (typeof ORDERS)[number];
  showsSizes: boolean;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

function itemsIn(folder: number, entries: Entry[], order: Settings['order']) {
  const bySize = (a: Entry, b: Entry) => (order === 'Size' ? (b.size ?? 0) - (a.size ?? 0) : 0);
  return entries
    .filter(({ parent }) => parent === folder)
    .sort(
      (a, b) => Number(isFolder(b)) - Number(isFolder(a)) || bySize(a, b) || byName(a.name, b.name),
    );
}

export function useManager() {
  const [drive, dispatch] = useReducer(update, SAMPLE);
  const [settings, setSettings] = useState<Settings>({
    title: 'Files',
    order: 'Name',
    showsSizes: true,
  });
  const [folderId, setFolderId] = useState(ROOT.id);
  const [focus, setFocus] = useState<{ id: number }>();
  const [renaming, setRenaming] = useState<number>();
  const lastId = useRef(100_000);

  const { entries } = drive;
  const folders = useMemo(
    () => entries.filter(isFolder).sort((a, b) => byName(a.name, b.name)),
    [entries],
  );
  // Undo may have taken the folder away.
  const [folder = ROOT, parent] = pathOf(folderId, folders);
  const items = useMemo(
    () => itemsIn(folder.id, entries, settings.order),
    [folder.id, entries, settings.order],
  );
  const selection = useSelection(items);
  const chosen = useMemo(
    () => items.filter(({ id }) => selection.selected.has(id)),
    [items, selection.selected],
  );

  /** Opens an entry's folder, and selects and focuses the entry. */
  function reveal({ id, parent: inFolder }: Entry) {
    setFolderId(inFolder);
    selection.replace([id]);
    setFocus({ id });
  }

  function showFolder(id: number) {
    setFolderId(id);
    selection.replace([]);
    setFocus(undefined);
  }

  const idsOf = (some: Entry[]) => some.map(({ id }) => id);

  return {
    ...{
      drive,
      settings,
      setSettings,
      folders,
      folder,
      parent,
      items,
      selection,
      chosen,
      focus,
      renaming,
    },
    ...{ reveal, showFolder },
    open(entry: Entry) {
      if (!isFolder(entry)) return dispatch({ type: 'open', entry });
      showFolder(entry.id);
      const [first] = itemsIn(entry.id, entries, settings.order);
      setFocus(first && { id: first.id });
    },
    undo: () => dispatch({ type: 'undo' }),
    remove: () => chosen.length > 0 && dispatch({ type: 'delete', ids: idsOf(chosen) }),
    move: (some: Entry[], to: Entry) => dispatch({ type: 'move', ids: idsOf(some), folder: to }),
    canMove(some: Entry[], to: Entry) {
      const around = idsOf(pathOf(to.id, folders));
      return (
        some.length > 0 && some[0]!.parent !== to.id && !some.some(({ id }) => around.includes(id))
      );
    },
    addFiles(files: File[], to: Entry) {
      const added = files.map(({ name, size }) => ({
        id: ++lastId.current,
        name,
        size,
        parent: to.id,
      }));
      dispatch({ type: 'add', entries: added });
      if (added[0] && to === folder) reveal(added[0]);
    },
    addFolder() {
      const entry = { id: ++lastId.current, name: 'New folder', parent: folder.id };
      dispatch({ type: 'add', entries: [entry] });
      reveal(entry);
      setRenaming(entry.id);
    },
    startRenaming() {
      if (chosen.length !== 1) return;
      reveal(chosen[0]!);
      setRenaming(chosen[0]!.id);
    },
    finishRenaming(entry: Entry, name: string) {
      setRenaming(undefined);
      if (name && name !== entry.name) dispatch({ type: 'rename', id: entry.id, name });
    },
  };
}

export type Manager = ReturnType<typeof useManager>;
