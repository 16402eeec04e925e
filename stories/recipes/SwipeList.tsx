import { useState } from 'react';
import { FocusGroup, Swipe } from 'react-responders';
import { Button } from './Button';
import './SwipeList.css';

function Row({ name, archive }: { name: string; archive: () => void }) {
  const [offset, setOffset] = useState(0);
  return (
    <Swipe
      axis="x"
      onSwipeMove={({ diffX }) => setOffset(diffX)}
      onSwipeEnd={() => setOffset(0)}
      onSwipeLeft={archive}
      onSwipeRight={archive}
    >
      <li>
        <div className="swipe-list-row" style={{ translate: offset }}>
          {name}
          {/* The plain alternative that every swipe needs. A double click's second press lands on the next row. */}
          <Button
            aria-label={`Archive ${name}`}
            onPress={({ pressCount }) => pressCount === 1 && archive()}
          >
            Archive
          </Button>
        </div>
      </li>
    </Swipe>
  );
}

const MESSAGES = Array.from({ length: 30 }, (_, index) => `Message ${index + 1}`);

/** A tap presses, a sideways move swipes, and a vertical move scrolls. Only one of them ever happens. */
export function SwipeList() {
  const [archived, setArchived] = useState<string[]>([]);
  const names = MESSAGES.filter((name) => !archived.includes(name));
  const last = archived.at(-1);
  return (
    <div className="swipe-list">
      <FocusGroup orientation="vertical">
        <ul aria-label="Inbox">
          {names.map((name) => (
            <Row key={name} name={name} archive={() => setArchived((all) => [...all, name])} />
          ))}
        </ul>
      </FocusGroup>
      <div className="swipe-list-actions">
        <Button aria-disabled={!last} onPress={() => setArchived((all) => all.slice(0, -1))}>
          Undo
        </Button>
        <output>
          {names.length} messages. {last ? `Archived ${last}.` : 'Swipe one to archive it.'}
        </output>
      </div>
    </div>
  );
}
