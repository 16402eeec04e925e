import { useState, type CSSProperties } from 'react';
import { Drag } from 'react-responders';
import { observeRead, observeWrite, tracked } from 'react-responders/tracker';

/** A mutable value that tells the tracker of its reads and writes. */
class Observed<Value> {
  constructor(private current: Value) {}

  get value() {
    observeRead(this);
    return this.current;
  }

  set(next: Value) {
    if (next === this.current) return;
    this.current = next;
    observeWrite(this);
  }
}

interface Note {
  id: number;
  place: Observed<{ x: number; y: number }>;
}

const createBoard = () => ({
  notes: Array.from({ length: 500 }, (_, id): Note => ({
    id,
    place: new Observed({ x: 10 + (id % 20) * 38, y: 10 + Math.floor(id / 20) * 34 }),
  })),
  moved: new Observed<Note | undefined>(undefined),
});

interface Props {
  board: ReturnType<typeof createBoard>;
  /** Told of each render, to show how few there are. */
  onRender?: (name: string) => void;
}

const NoteView = tracked(function NoteView({ note, board, onRender }: Props & { note: Note }) {
  const { x, y } = note.place.value;
  onRender?.(`note ${note.id}`);
  return (
    <Drag
      onDragStart={() => board.moved.set(note)}
      onDragMove={({ deltaX, deltaY }) =>
        note.place.set({ x: note.place.value.x + deltaX, y: note.place.value.y + deltaY })
      }
    >
      <button
        className="note"
        style={{ translate: `${x}px ${y}px`, '--hue': note.id * 7 } as CSSProperties}
      >
        {note.id}
      </button>
    </Drag>
  );
});

const ReadOut = tracked(function ReadOut({ board, onRender }: Props) {
  const note = board.moved.value;
  onRender?.('read-out');
  if (!note) return <output className="quiet">Drag any of the 500 notes.</output>;
  const { x, y } = note.place.value;
  return (
    <output className="quiet">{`Note ${note.id} is at ${Math.round(x)}, ${Math.round(y)}.`}</output>
  );
});

/** A drag re-renders the moved note and the read-out, and nothing else. */
export function Notes({ onRender }: Pick<Props, 'onRender'>) {
  const [board] = useState(createBoard);
  onRender?.('board');
  return (
    <>
      <div className="surface board">
        {board.notes.map((note) => (
          <NoteView key={note.id} note={note} board={board} onRender={onRender} />
        ))}
      </div>
      <ReadOut board={board} onRender={onRender} />
    </>
  );
}
