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
  /** What Undo goes back to, newest first. */
  past: Entry[][];
  /** What happened last, in words. */
  status: string;
}

export type Action =
  | { type: 'add'; entries: Entry[] }
  | { type: 'rename'; id: number; name: string }
  | { type: 'move'; ids: number[]; folder: Entry }
  | { type: 'delete'; ids: number[] }
  | { type: 'open'; entry: Entry }
  | { type: 'undo' };

export const ROOT: Entry = { id: 0, name: 'My files', parent: -1 };

export const isFolder = ({ size }: Entry) => size === undefined;

export const countOf = (count: number) =>
  `${count.toLocaleString('en')} item${count === 1 ? '' : 's'}`;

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
  switch (action.type) {
    case 'open':
      return [entries, `Opened “${action.entry.name}”.`];
    case 'add': {
      const taken = namesIn(action.entries[0]?.parent);
      const added = action.entries.map((entry) => ({
        ...entry,
        name: freeName(entry.name, taken),
      }));
      return [[...entries, ...added], `Added ${countOf(added.length)}.`];
    }
    case 'rename': {
      const { id, name } = action;
      const index = entries.findIndex((entry) => entry.id === id);
      if (namesIn(entries[index]?.parent).has(name))
        return [entries, `There is a “${name}” here already.`];
      return [entries.with(index, { ...entries[index]!, name }), `Renamed to “${name}”.`];
    }
    case 'move': {
      const { id: parent, name } = action.folder;
      const [ids, taken] = [new Set(action.ids), namesIn(parent)];
      const moved = entries.map((entry) =>
        ids.has(entry.id) ? { ...entry, parent, name: freeName(entry.name, taken) } : entry,
      );
      return [moved, `Moved ${countOf(ids.size)} to ${name}.`];
    }
    case 'delete': {
      const ids = new Set(action.ids);
      const folders = entries.filter(isFolder);
      const isGone = ({ id, parent }: Entry) =>
        ids.has(id) || pathOf(parent, folders).some((folder) => ids.has(folder.id));
      return [entries.filter((entry) => !isGone(entry)), `Deleted ${countOf(ids.size)}.`];
    }
  }
}

export function update(drive: Drive, action: Action): Drive {
  const { entries, past } = drive;
  if (action.type === 'undo')
    return past[0] ? { entries: past[0], past: past.slice(1), status: 'Undone.' } : drive;
  const [next, status] = outcomeOf(action, entries);
  return { entries: next, status, past: next === entries ? past : [entries, ...past] };
}
