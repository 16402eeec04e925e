// The files and folders, and all that can happen to them.

export interface Entry {
  id: number;
  name: string;
  /** The id of its folder. */
  parent: number;
  /** In bytes. A folder has none. */
  size?: number;
}

export interface Drive {
  entries: Entry[];
  /** The steps that Undo goes back through, newest first: the entries, and the first one that then changed. */
  past: { entries: Entry[]; id: number | undefined }[];
  /** What happened last, in words. */
  status: string;
}

export type Action =
  | { type: 'add'; entries: Entry[]; folder: Entry }
  | { type: 'rename'; id: number; name: string }
  | { type: 'move'; ids: number[]; folder: Entry }
  | { type: 'delete'; ids: number[] }
  | { type: 'say'; status: string }
  | { type: 'undo' };

export const ROOT: Entry = { id: 0, name: 'My files', parent: -1 };

export const isFolder = ({ size }: Entry) => size === undefined;

export const countOf = (count: number) =>
  `${count.toLocaleString('en')} item${count === 1 ? '' : 's'}`;

/** One entry by its name, and several by their number. */
export const nameOf = (some: Entry[]) =>
  some.length === 1 ? `“${some[0]!.name}”` : countOf(some.length);

/** A folder and those around it, innermost first. */
export function pathOf(id: number, folders: Entry[]): Entry[] {
  const folder = folders.find((other) => other.id === id);
  return folder ? [folder, ...pathOf(folder.parent, folders)] : [];
}

/** A name that no entry of a folder has: "New folder", or else "New folder 2", and so on. */
function freeName(name: string, taken: Set<string>) {
  let free = name;
  for (let count = 2; taken.has(free); count++) free = name.replace(/(\.[^.]*)?$/, ` ${count}$1`);
  taken.add(free);
  return free;
}

function outcomeOf(
  action: Exclude<Action, { type: 'undo' }>,
  entries: Entry[],
): [Entry[], status: string] {
  const namesIn = (folder?: number) =>
    new Set(entries.filter(({ parent }) => parent === folder).map(({ name }) => name));
  /** Puts entries into a folder under names that are free there, and says which names have changed. */
  function place(some: Entry[], folder: Entry): [Entry[], news: string] {
    const taken = namesIn(folder.id);
    const placed = some.map((entry) => ({
      ...entry,
      parent: folder.id,
      name: freeName(entry.name, taken),
    }));
    const renamed = placed.filter(({ name }, index) => name !== some[index]!.name);
    if (!renamed.length) return [placed, ''];
    const change = renamed[1]
      ? `${countOf(renamed.length)} have new ones`
      : `one is now ${nameOf(renamed)}`;
    return [placed, ` To avoid a clash of names, ${change}.`];
  }
  const ids = new Set('ids' in action ? action.ids : []);
  const chosen = entries.filter(({ id }) => ids.has(id));

  switch (action.type) {
    case 'say':
      return [entries, action.status];
    case 'add': {
      const isOnTop = ({ parent }: Entry) => parent === action.folder.id;
      const [added, news] = place(action.entries.filter(isOnTop), action.folder);
      const below = action.entries.filter((entry) => !isOnTop(entry));
      return [[...entries, ...added, ...below], `Added ${nameOf(added)}.${news}`];
    }
    case 'rename': {
      const { id, name } = action;
      const index = entries.findIndex((entry) => entry.id === id);
      if (namesIn(entries[index]?.parent).has(name))
        return [entries, `There is a “${name}” here already.`];
      return [entries.with(index, { ...entries[index]!, name }), `Renamed to “${name}”.`];
    }
    case 'move': {
      const [moved, news] = place(chosen, action.folder);
      const others = entries.filter(({ id }) => !ids.has(id));
      return [[...others, ...moved], `Moved ${nameOf(chosen)} to ${action.folder.name}.${news}`];
    }
    case 'delete': {
      const folders = entries.filter(isFolder);
      const isGone = ({ id, parent }: Entry) =>
        ids.has(id) || pathOf(parent, folders).some((folder) => ids.has(folder.id));
      return [entries.filter((entry) => !isGone(entry)), `Deleted ${nameOf(chosen)}.`];
    }
  }
}

export function update(drive: Drive, action: Action): Drive {
  const { entries, past } = drive;
  if (action.type === 'undo')
    return past[0] ? { entries: past[0].entries, past: past.slice(1), status: 'Undone.' } : drive;
  const [next, status] = outcomeOf(action, entries);
  const id = 'ids' in action ? action.ids[0] : 'id' in action ? action.id : undefined;
  return { entries: next, status, past: next === entries ? past : [{ entries, id }, ...past] };
}

/** The entries for files from outside, with a folder for each step of their paths. */
export function entriesFor(files: File[], to: Entry, newId: () => number): Entry[] {
  const folders = new Map<string, Entry>();
  const added = files.map(({ name, size, webkitRelativePath = '' }) => {
    let parent = to.id;
    for (const step of webkitRelativePath.split('/').slice(0, -1)) {
      const key = `${parent}/${step}`;
      if (!folders.has(key)) folders.set(key, { id: newId(), name: step, parent });
      parent = folders.get(key)!.id;
    }
    return { id: newId(), name, size, parent };
  });
  return [...folders.values(), ...added];
}
