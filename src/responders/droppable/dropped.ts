// The files and folders of a drop from outside the page, and which of them a Droppable takes.
import type { DroppableProps, RejectedFile } from '../../services/drops/index.js';

/** A folder such as a whole disk would take minutes to read. */
const MOST_ENTRIES = 100_000;

/** A file or a folder. Until the drop it has no name, and may have no type. */
export interface Item {
  type: string;
  name?: string;
  file?: File;
  folder?: FileSystemDirectoryEntry;
}

export interface Outcome {
  files: File[];
  rejected: RejectedFile[];
}

export function itemsOf({ type, dataTransfer }: DragEvent): Item[] {
  const items = [...(dataTransfer!.items ?? [])].filter(({ kind }) => kind === 'file');
  // Safari lists no items until the drop.
  if (type !== 'drop') return items.length ? items : [{ type: '' }];
  // A folder comes as a file that cannot be read. Only its entry tells, and only during the drop.
  return [...dataTransfer!.files].map((file, index) => {
    const entry = items[index]?.webkitGetAsEntry?.();
    const content = entry?.isDirectory ? { folder: entry as FileSystemDirectoryEntry } : { file };
    return { name: file.name, type: file.type, ...content };
  });
}

/** Whether a Droppable takes an item. Something that is not known yet counts as fitting. */
export function fits({ files, folders }: DroppableProps, { name, type, folder }: Item): boolean {
  if (folder) return !!(files && folders);
  const wanted = typeof files === 'string' ? files.toLowerCase().match(/[^,\s]+/g) : undefined;
  if (!wanted) return !!files;
  return wanted.some((one) => {
    if (one.startsWith('.')) return name === undefined || name.toLowerCase().endsWith(one);
    if (one === '*/*' || (name === undefined && !type)) return true;
    return one.endsWith('/*') ? type.startsWith(one.slice(0, -1)) : type === one;
  });
}

/** Sorts items into the files that a Droppable takes, and the rest. A folder that is still among them is refused. */
export function sortOut(props: DroppableProps, items: Item[]): Outcome {
  const outcome: Outcome = { files: [], rejected: [] };
  for (const item of items) {
    if (item.file && fits(props, item)) outcome.files.push(item.file);
    else outcome.rejected.push({ name: item.name!, reason: item.folder ? 'folder' : 'type' });
  }
  return outcome;
}

/** The same, with the files in each folder in place of that. One with no file in it stays a folder. */
export async function sortOutWithFolders(props: DroppableProps, items: Item[]): Promise<Outcome> {
  let count = items.length;

  async function* filesBelow(
    folder: FileSystemDirectoryEntry,
    path: string,
  ): AsyncGenerator<[FileSystemFileEntry, path: string]> {
    const reader = folder.createReader();
    // Chromium gives at most 100 entries for each call.
    for (;;) {
      const entries = await new Promise<FileSystemEntry[]>((...ends) =>
        reader.readEntries(...ends),
      );
      count += entries.length;
      if (!entries.length) return;
      if (count > MOST_ENTRIES) throw new RangeError();
      for (const entry of entries) {
        const own = `${path}/${entry.name}`;
        if (entry.isDirectory) yield* filesBelow(entry as FileSystemDirectoryEntry, own);
        else yield [entry as FileSystemFileEntry, own];
      }
    }
  }

  async function open([entry, path]: [FileSystemFileEntry, string]): Promise<Item> {
    const file = await new Promise<File>((...ends) => entry.file(...ends));
    Object.defineProperty(file, 'webkitRelativePath', { value: path, configurable: true });
    return { name: file.name, type: file.type, file };
  }

  async function contentOf(item: Item): Promise<Item[]> {
    const found = [];
    if (item.folder) for await (const one of filesBelow(item.folder, item.name!)) found.push(one);
    return found.length ? Promise.all(found.map(open)) : [item];
  }

  try {
    return sortOut(props, (await Promise.all(items.map(contentOf))).flat());
  } catch {
    return refuseAll(items, count > MOST_ENTRIES ? 'too many' : 'unreadable');
  }
}

const refuseAll = (items: Item[], reason: RejectedFile['reason']): Outcome => ({
  files: [],
  rejected: items.map(({ name }) => ({ name: name!, reason })),
});
