import type { ReactNode } from 'react';
import { Droppable } from 'react-responders';
import { describeRejected } from '../recipes/describeRejected';
import type { Entry } from './drive';
import type { Manager } from './useManager';

/** Takes dragged entries, and files and folders from outside the page, into a folder. */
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
      folders
      accept={(data) => manager.canMove(data as Entry[], folder)}
      onDrop={({ data, files }) =>
        files.length ? manager.addFiles(files, folder) : manager.move(data, folder)
      }
      onDropReject={({ rejected }) => manager.say(describeRejected(rejected))}
    >
      {children}
    </Droppable>
  );
}
