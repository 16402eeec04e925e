import { MenuItem } from '../recipes/MenuList';
import { Submenu } from '../recipes/Submenu';
import { nameOf } from './drive';
import type { Manager } from './useManager';

/** The items of both menus. "Move to" is the plain alternative to a drag. */
export function FileActions({ manager }: { manager: Manager }) {
  const { subjects, chosen, folders } = manager;
  const targets = folders.filter((folder) => manager.canMove(subjects, folder));
  return (
    <>
      {subjects.length === 1 && (
        <MenuItem onPress={() => manager.open(subjects[0]!)}>Open</MenuItem>
      )}
      {subjects.length === 1 && <MenuItem onPress={manager.startRenaming}>Rename</MenuItem>}
      {targets.length > 0 && (
        <Submenu label="Move to">
          {targets.map((folder) => (
            <MenuItem key={folder.id} onPress={() => manager.move(subjects, folder)}>
              {folder.name}
            </MenuItem>
          ))}
        </Submenu>
      )}
      {subjects.length > 0 && (
        <MenuItem onPress={manager.remove}>{`Delete ${nameOf(subjects)}`}</MenuItem>
      )}
      {chosen.length > 0 && (
        <MenuItem onPress={() => manager.selection.replace([])}>Select nothing</MenuItem>
      )}
      <MenuItem onPress={manager.addFolder}>New folder</MenuItem>
    </>
  );
}
