import { useState } from 'react';
import { Pressable } from 'react-responders';
import { Landscape } from '../../support/Landscape';
import { MenuArea } from '../MenuArea';
import { MenuItem } from '../MenuList';
import '../../support/layout.css';
import './PhotoMenu.css';

export function PhotoMenu() {
  const [status, setStatus] = useState(
    'Right-click a photo, hold a finger on it, or press Shift+F10.',
  );
  return (
    <div className="stack">
      <div className="thirds">
        {(['dawn', 'noon', 'dusk'] as const).map((time) => (
          <MenuArea
            key={time}
            label={`Photo at ${time}`}
            items={['Share', 'Print', 'Duplicate'].map((action) => (
              <MenuItem key={action} onPress={() => setStatus(`${action} the photo at ${time}`)}>
                {action}
              </MenuItem>
            ))}
          >
            <Pressable onPress={() => setStatus(`Open the photo at ${time}`)}>
              <button type="button" aria-label={`Open the photo at ${time}`} className="photo">
                <Landscape time={time} />
              </button>
            </Pressable>
          </MenuArea>
        ))}
      </div>
      <output className="quiet">{status}</output>
    </div>
  );
}
