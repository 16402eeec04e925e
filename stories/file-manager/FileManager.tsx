import { useRef, useState } from 'react';
import { useHotkeys } from 'react-responders';
import { Button } from '../recipes/Button';
import { FormModal } from '../recipes/FormModal';
import { HelpSheet } from '../recipes/HelpSheet';
import { Menu } from '../recipes/Menu';
import { MenuItem } from '../recipes/MenuList';
import { Sheet } from '../recipes/Sheet';
import { Tool, Toolbar } from '../recipes/Toolbar';
import { Icon } from '../support/Icon';
import { useIsPhone } from '../support/useIsPhone';
import { countOf, nameOf } from './drive';
import { FileActions } from './FileActions';
import { FileList } from './FileList';
import { Folders } from './Folders';
import { FolderTarget } from './FolderTarget';
import { Search } from './Search';
import { SettingsForm } from './SettingsForm';
import { useManager } from './useManager';
import '../support/layout.css';
import '../support/field.css';
import './FileManager.css';

export function FileManager() {
  const manager = useManager();
  const { drive, folder, parent, items, chosen, subjects, settings } = manager;
  const isPhone = useIsPhone();
  const filePicker = useRef<HTMLInputElement>(null);
  const [layer, setLayer] = useState<'folders' | 'help' | 'settings'>();
  const close = () => setLayer(undefined);

  useHotkeys({
    'Mod+Z': { run: manager.undo, label: 'Undo' },
    'Mod+,': { run: () => setLayer('settings'), label: 'Settings' },
    '?, F1': { run: () => setLayer('help'), label: 'Shortcuts', repeat: false },
  });

  return (
    <main className="surface file-manager">
      <header>
        <h1>{settings.title}</h1>
        <Search manager={manager} />
        <Toolbar label="App">
          <Tool label="Undo" aria-disabled={!drive.past.length} onPress={manager.undo}>
            <Icon name="undo" />
          </Tool>
          <Tool label="Shortcuts" onPress={() => setLayer('help')}>
            <Icon name="help" />
          </Tool>
          <Tool label="Settings" onPress={() => setLayer('settings')}>
            <Icon name="settings" />
          </Tool>
        </Toolbar>
      </header>
      {!isPhone && (
        <nav aria-label="Folders">
          <Folders manager={manager} />
        </nav>
      )}
      <section aria-label="Contents">
        <div className="bar">
          <FolderTarget folder={parent ?? folder} manager={manager}>
            <Button
              variant="icon"
              aria-label="Go up a folder"
              disabled={!parent}
              onPress={() => manager.reveal(folder)}
            >
              <Icon name="up" />
            </Button>
          </FolderTarget>
          <h2>{folder.name}</h2>
          {isPhone && <Button onPress={() => setLayer('folders')}>Folders</Button>}
          <Menu label="Actions">
            <FileActions manager={manager} />
            <MenuItem onPress={() => filePicker.current?.click()}>Add files…</MenuItem>
          </Menu>
          <input
            ref={filePicker}
            hidden
            multiple
            type="file"
            value=""
            onChange={({ target }) => manager.addFiles([...(target.files ?? [])], folder)}
          />
        </div>
        <FileList manager={manager} />
      </section>
      <footer className="quiet">
        <span>
          {chosen.length
            ? `${chosen.length.toLocaleString('en')} of ${countOf(items.length)} selected`
            : countOf(items.length)}
          {subjects.length === 1 && ` · At ${nameOf(subjects)}`}
        </span>
        <output>{drive.status}</output>
      </footer>

      <Sheet label="Folders" open={layer === 'folders'} onClose={close}>
        <div className="padded">
          <Folders manager={manager} onChosen={close} />
        </div>
      </Sheet>
      <HelpSheet open={layer === 'help'} onClose={close} />
      <FormModal label="Settings" open={layer === 'settings'} onClose={close}>
        {(cancel) => (
          <SettingsForm
            settings={settings}
            onCancel={cancel}
            onSave={(saved) => (manager.setSettings(saved), close())}
          />
        )}
      </FormModal>
    </main>
  );
}
