import { Landscape } from '../../support/Landscape';
import { Gallery } from '../Gallery';
import { useSelection } from '../useSelection';
import '../../support/layout.css';

const TIMES = ['dawn', 'noon', 'dusk'] as const;
const PHOTOS = Array.from({ length: 60 }, (_, id) => ({ id, name: `Photo ${id + 1}` }));

export function LakeGallery() {
  const selection = useSelection(PHOTOS);
  return (
    <div className="stack">
      <div className="surface" style={{ height: 320, overflow: 'hidden' }}>
        <Gallery label="Photos" items={PHOTOS} selection={selection}>
          {({ id }) => <Landscape time={TIMES[id % 3]!} />}
        </Gallery>
      </div>
      <output className="quiet">
        {selection.selected.size} selected. Drag over some, and on to the edge. A finger rests
        first.
      </output>
    </div>
  );
}
