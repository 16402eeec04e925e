import { useState } from 'react';
import { Draggable, Droppable, FocusGroup } from 'react-responders';
import { Icon } from '../support/Icon';
import { Menu } from './Menu';
import { MenuItem } from './MenuList';

const STOPS = ['Harbour', 'Lighthouse', 'Seal rocks', 'Old mine', 'Second bay'];

const isStop = (data: unknown): data is string => STOPS.includes(data as string);

/** CSS draws the line by `data-drop-over`, so nothing renders until the drop. */
export function SortableList() {
  const [names, setNames] = useState(STOPS);
  const without = (name: string) => names.filter((other) => other !== name);
  const moveTo = (name: string, index: number) => setNames(without(name).toSpliced(index, 0, name));

  return (
    <div className="stack">
      <FocusGroup orientation="grid">
        <ol aria-label="Stops" className="surface sortable">
          {names.map((name, index) => (
            <Droppable
              key={name}
              accept={isStop}
              positions={['before', 'after']}
              onDrop={({ data, position }) =>
                moveTo(data, without(data).indexOf(name) + Number(position === 'after'))
              }
            >
              <Draggable data={name}>
                <li tabIndex={0} aria-label={name} className="line grab">
                  <Icon name="grip" />
                  <span>{name}</span>
                  {/* The plain alternative. A screen reader may keep Space and the arrows to itself. */}
                  <Menu label={`Move ${name} to`} icon={<Icon name="more" />}>
                    {names.map((_, place) => (
                      <MenuItem
                        key={place}
                        disabled={place === index}
                        onPress={() => moveTo(name, place)}
                      >
                        {`Move to place ${place + 1}`}
                      </MenuItem>
                    ))}
                  </Menu>
                </li>
              </Draggable>
            </Droppable>
          ))}
        </ol>
      </FocusGroup>
      <p className="quiet">
        Drag a stop, or lift it with <kbd>Space</kbd> and use the arrows. A finger rests on it
        first.
      </p>
    </div>
  );
}
