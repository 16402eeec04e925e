import { useRef, useState } from 'react';
import { Drag, Keyboard, useDrag, type DragGestureEvent } from 'react-responders';
import { Button } from './Button';
import './DraggableCard.css';

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(max, value));

/** It can be grabbed anywhere. The link and the button work until the pointer passes the threshold. */
export function DraggableCard() {
  const [at, setAt] = useState({ x: 0, y: 0 });
  const [likes, setLikes] = useState(0);
  const start = useRef<{ at: typeof at; box: DOMRect }>(undefined);

  function lift({ target }: DragGestureEvent) {
    start.current = { at, box: target.getBoundingClientRect() };
  }

  /** It stays in the window, where a finger can reach it again. */
  function move({ diffX, diffY }: DragGestureEvent) {
    const { at: from, box } = start.current!;
    const { clientWidth } = document.documentElement;
    setAt({
      x: from.x + clamp(diffX, Math.min(-box.left, 0), Math.max(clientWidth - box.right, 0)),
      y: from.y + clamp(diffY, Math.min(-box.top, 0), Math.max(innerHeight - box.bottom, 0)),
    });
  }

  return (
    <Keyboard shortcuts={{ Escape: () => setAt({ x: 0, y: 0 }) }}>
      <Drag
        onDragStart={lift}
        onDragMove={move}
        onDragEnd={({ canceled }) => canceled && setAt(start.current!.at)}
      >
        <article
          tabIndex={0}
          aria-label="A card that the arrow keys move"
          className="draggable-card"
          data-raised={useDrag()}
          style={{ translate: `${at.x}px ${at.y}px` }}
        >
          <h2>Drag me anywhere</h2>
          <p>Arrow keys move me. Escape puts me back.</p>
          <div className="draggable-card-actions">
            <Button onPress={() => setLikes(likes + 1)}>Like ({likes})</Button>
            <a href="#more" target="_self">
              Read more
            </a>
          </div>
        </article>
      </Drag>
    </Keyboard>
  );
}
