import { Pressable } from 'react-responders';
import { useSelection } from '../useSelection';
import { VirtualList } from '../VirtualList';
import '../../support/layout.css';
import './PlantList.css';

const KINDS = [
  'Aster',
  'Birch',
  'Clover',
  'Daisy',
  'Elder',
  'Fern',
  'Gorse',
  'Hazel',
  'Iris',
  'Juniper',
];
const PLANTS = Array.from({ length: 10_000 }, (_, id) => ({
  id,
  name: `${KINDS[Math.floor(id / 1000)]} ${(id % 1000) + 1}`,
}));

export function PlantList() {
  const selection = useSelection(PLANTS);
  return (
    <div className="stack">
      <div className="surface" style={{ height: 320, overflow: 'hidden' }}>
        <VirtualList label="Plants" items={PLANTS} selection={selection}>
          {({ id, name }, props) => (
            <Pressable onPress={(event) => selection.select(id, event)}>
              <div
                role="option"
                aria-posinset={id + 1}
                aria-setsize={PLANTS.length}
                className="plant"
                {...props}
              >
                {name}
              </div>
            </Pressable>
          )}
        </VirtualList>
      </div>
      <output className="quiet">
        {selection.selected.size} of 10,000 selected. Try Shift, Ctrl or ⌘, End, and typing a name.
      </output>
    </div>
  );
}
