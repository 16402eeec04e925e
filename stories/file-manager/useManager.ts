// The state of the file manager, and what the user can do. Nothing here knows of pointers or keys.
import { useMemo, useReducer, useRef, useState } from 'react';
import { useSelection, type Selection } from '../recipes/useSelection';
import { entriesFor, isFolder, pathOf, ROOT, update, type Entry } from './drive';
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
  /** The row that has focus, or last had it. */
  const [currentId, setCurrentId] = useState<number>();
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
  const plainSelection = useSelection(items);
  const { selected } = plainSelection;
  const selection: Selection = {
    ...plainSelection,
    select(id, modifiers) {
      const isLeftOut = selected.has(id) && (modifiers?.ctrlKey || modifiers?.metaKey);
      setCurrentId(isLeftOut ? undefined : Number(id));
      plainSelection.select(id, modifiers);
    },
  };
  const chosen = useMemo(() => items.filter(({ id }) => selected.has(id)), [items, selected]);

  // The one rule for the keys, the menus and the toolbar: they act on the current row, and on the rest of the selection
  // only if that row is in it.
  const current = items.find(({ id }) => id === currentId);
  const subjects = current && !selected.has(current.id) ? [current] : chosen;

  /** Opens an entry's folder, and focuses the entry. Only the user selects. */
  function reveal({ id, parent: inFolder }: Entry) {
    setFolderId(inFolder);
    if (!selected.has(id)) selection.replace([]);
    setCurrentId(id);
    setFocus({ id });
  }

  function showFolder(id: number) {
    setFolderId(id);
    selection.replace([]);
    setCurrentId(undefined);
  }

  const idsOf = (some: Entry[]) => some.map(({ id }) => id);
  const say = (status: string) => dispatch({ type: 'say', status });

  return {
    ...{ drive, settings, setSettings, folders, folder, parent, items },
    ...{ selection, chosen, subjects, focus, renaming },
    ...{ reveal, showFolder, setCurrentId, say },
    open(entry: Entry) {
      if (!isFolder(entry)) return say(`Opened “${entry.name}”.`);
      showFolder(entry.id);
      const [first] = itemsIn(entry.id, entries, settings.order);
      if (first) reveal(first);
    },
    undo() {
      const [last] = drive.past;
      const changed = last?.entries.find(({ id }) => id === last.id);
      dispatch({ type: 'undo' });
      if (changed) reveal(changed);
    },
    remove: () => subjects.length > 0 && dispatch({ type: 'delete', ids: idsOf(subjects) }),
    move: (some: Entry[], to: Entry) => dispatch({ type: 'move', ids: idsOf(some), folder: to }),
    canMove(some: Entry[], to: Entry) {
      const around = idsOf(pathOf(to.id, folders));
      return (
        some.length > 0 && some[0]!.parent !== to.id && !some.some(({ id }) => around.includes(id))
      );
    },
    addFiles(files: File[], to: Entry) {
      const added = entriesFor(files, to, () => ++lastId.current);
      if (!added[0]) return;
      dispatch({ type: 'add', entries: added, folder: to });
      if (to === folder) reveal(added[0]);
    },
    addFolder() {
      const entry = { id: ++lastId.current, name: 'New folder', parent: folder.id };
      dispatch({ type: 'add', entries: [entry], folder });
      selection.replace([]);
      setRenaming(entry.id);
    },
    startRenaming: () => subjects.length === 1 && setRenaming(subjects[0]!.id),
    finishRenaming(entry: Entry, name: string) {
      setRenaming(undefined);
      if (name && name !== entry.name) dispatch({ type: 'rename', id: entry.id, name });
    },
  };
}

export type Manager = ReturnType<typeof useManager>;
