// The events that Chromium sends for dropped files and folders.
import { centreOf, coordinates, send } from './dispatch.js';
import { act } from './time.js';

/** A folder for `dropFiles`. */
export interface TestFolder {
  name: string;
  files: readonly (File | TestFolder)[];
}

export const isFileOrFolder = (item: File | TestFolder): boolean =>
  typeof item?.name === 'string' &&
  (!('files' in item) || (Array.isArray(item.files) && item.files.every(isFileOrFolder)));

/** More promises than a folder's reader passes through between two of its calls. */
const SETTLING_TURNS = 50;

export async function dragFilesOnto(
  element: Element,
  dropped: (File | TestFolder)[],
): Promise<void> {
  /** A browser answers a folder's reader later, and so does this: inside `act`, once the drop is over. */
  const answers: (() => void)[] = [];

  function entryOf(item: File | TestFolder): object {
    const { name } = item;
    if (!('files' in item)) {
      const file = (give: (file: File) => void): unknown => answers.push(() => give(item));
      return { name, isFile: true, isDirectory: false, file };
    }
    function createReader(): object {
      const unread = (item as TestFolder).files.map(entryOf);
      const readEntries = (give: (entries: object[]) => void): unknown =>
        answers.push(() => give(unread.splice(0)));
      return { readEntries };
    }
    return { name, isFile: false, isDirectory: true, createReader };
  }

  const files = dropped.map((item) => ('files' in item ? new File([], item.name) : item));
  const items = files.map((file, index) => ({
    kind: 'file',
    type: file.type,
    getAsFile: () => file,
    webkitGetAsEntry: () => entryOf(dropped[index]!),
  }));
  // A page can read the files only at the drop.
  const fields = (readable: File[]) => ({
    ...coordinates(centreOf(element)),
    dataTransfer: {
      types: ['Files'],
      items,
      files: readable,
      dropEffect: 'none',
      effectAllowed: 'all',
    },
  });
  await send(element, 'dragenter', fields([]));
  const over = fields([]);
  const isRefused =
    (await send(element, 'dragover', over)) || over.dataTransfer.dropEffect === 'none';
  await send(element, isRefused ? 'dragleave' : 'drop', fields(isRefused ? [] : files));
  while (answers.length) {
    await act(async () => {
      for (const answer of answers.splice(0)) answer();
      for (let turn = 0; turn < SETTLING_TURNS; turn++) await Promise.resolve();
    }, true);
  }
}
