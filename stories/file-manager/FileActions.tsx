import { MenuItem } from '../recipes/MenuList';
import { Submenu } from '../recipes/Submenu';
import type { Manager } from './useManager';

/** The items of both menus. "Move to" is the plain alternative to a drag. */
export function FileActions({ manager }: { manager: Manager }) {
  const { chosen, folders } = manager;
  const targets = folders.filter((folder) => manager.canMove(chosen, folder));
  return (
    <>
      {chosen.length === 1 && <MenuItem onPress={() => manager.open(chosen[0]!)}>Open</MenuItem>}
      {chosen.length === 1 && <MenuItem onPress={manager.startRenaming}>Rename</MenuItem>}
      {targets.length > 0 && (
        <Submenu label="Move to">
          {targets.map((folder) => (
            <MenuItem key={folder.id} onPress={() => manager.move(chosen, folder)}>
              {folder.name}
            </MenuItem>
          ))}
        </Submenu>
      )}
      {chosen.length > 0 && <MenuItem onPress={manager.remove}>Delete</MenuItem>}
      {chosen.length > 0 && (
        <MenuItem onPress={() => manager.selection.replace([])}>Select nothing</MenuItem>
      )}
      <MenuItem onPress={manager.addFolder}>New folder</MenuItem>
    </>
  );
}
