import { useRef, useState, type CSSProperties } from 'react';
import { Drag, type DragGestureEvent } from 'react-responders';
import { observeRead, observeWrite, tracked } from 'react-responders/tracker';
import './Notes.css';

/** A mutable value that tells the tracker of its reads and writes. */
class Observed<Value> {
  private current: Value;

  constructor(initial: Value) {
    this.current = initial;
  }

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
  /** `z` rises with each move, so that the note that was moved last is on top. */
  place: Observed<{ x: number; y: number; z: number }>;
}

/** The furthest that a note's corner can go, so that it can always be scrolled to. */
const FURTHEST = { x: 742, y: 836 };

const within = (value: number, most: number) => Math.min(Math.max(value, 0), most);

const createBoard = () => ({
  notes: Array.from({ length: 500 }, (_, id): Note => ({
    id,
    place: new Observed({ x: 10 + (id % 20) * 38, y: 10 + Math.floor(id / 20) * 34, z: 0 }),
  })),
  moved: new Observed<Note | undefined>(undefined),
});

interface Props {
  board: ReturnType<typeof createBoard>;
  /** Told of each render, to show how few there are. */
  onRender?: (name: string) => void;
}

const NoteView = tracked(function NoteView({ note, board, onRender }: Props & { note: Note }) {
  const { x, y, z } = note.place.value;
  const start = useRef(note.place.value);
  onRender?.(`note ${note.id}`);

  function lift() {
    start.current = { ...note.place.value, z: (board.moved.value?.place.value.z ?? 0) + 1 };
    board.moved.set(note);
  }

  function move({ diffX, diffY }: DragGestureEvent) {
    const from = start.current;
    note.place.set({
      x: within(from.x + diffX, FURTHEST.x),
      y: within(from.y + diffY, FURTHEST.y),
      z: from.z,
    });
  }

  return (
    <Drag
      onDragStart={lift}
      onDragMove={move}
      onDragEnd={({ canceled }) => canceled && note.place.set(start.current)}
    >
      <button
        className="note"
        style={{ translate: `${x}px ${y}px`, zIndex: z, '--hue': note.id * 7 } as CSSProperties}
      >
        {note.id}
      </button>
    </Drag>
  );
});

const ReadOut = tracked(function ReadOut({ board, onRender }: Props) {
  const note = board.moved.value;
  onRender?.('read-out');
  if (!note) return <output className="notes-status">Drag any of the 500 notes.</output>;
  const { x, y } = note.place.value;
  return (
    <output className="notes-status">{`Note ${note.id} is at ${Math.round(x)}, ${Math.round(y)}.`}</output>
  );
});

/** A drag re-renders the moved note and the read-out, and nothing else. */
export function Notes({ onRender }: Pick<Props, 'onRender'>) {
  const [board] = useState(createBoard);
  onRender?.('board');
  return (
    <>
      <div className="notes-board">
        {board.notes.map((note) => (
          <NoteView key={note.id} note={note} board={board} onRender={onRender} />
        ))}
      </div>
      <ReadOut board={board} onRender={onRender} />
    </>
  );
}
