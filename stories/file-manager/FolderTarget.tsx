import type { ReactNode } from 'react';
import { Droppable } from 'react-responders';
import type { Entry } from './drive';
import type { Manager } from './useManager';

/** Takes dragged entries, and files from outside the page, into a folder. */
export function FolderTarget({
  folder,
  manager,
  children,
}: {
  folder: Entry;
  manager: Manager;
  children: ReactNode;
}) {
  return (
    <Droppable<Entry[]>
      files
      accept={(data) => manager.canMove(data as Entry[], folder)}
      onDrop={({ data, files }) =>
        files.length ? manager.addFiles(files, folder) : manager.move(data, folder)
      }
    >
      {children}
    </Droppable>
  );
}
