import { useState } from 'react';
import { Drag, Keyboard, useDrag } from 'react-responders';
import { Button } from './Button';
import './DraggableCard.css';

/** It can be grabbed anywhere. The link and the button work until the pointer passes the threshold. */
export function DraggableCard() {
  const [at, setAt] = useState({ x: 0, y: 0 });
  const [likes, setLikes] = useState(0);
  const moveBy = (x: number, y: number) => setAt((old) => ({ x: old.x + x, y: old.y + y }));
  return (
    <Keyboard shortcuts={{ Escape: () => setAt({ x: 0, y: 0 }) }}>
      <Drag
        onDragMove={({ deltaX, deltaY }) => moveBy(deltaX, deltaY)}
        onDragEnd={({ canceled, diffX, diffY }) => canceled && moveBy(-diffX, -diffY)}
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
