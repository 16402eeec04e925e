import { useRef, useState, type CSSProperties } from 'react';
import { Drag, Keyboard, useDrag, type DragGestureEvent } from 'react-responders';

const clamp = (value: number) => Math.min(100, Math.max(0, Math.round(value)));

export function Slider() {
  const [value, setValue] = useState(40);
  const grabbedAt = useRef(value);
  const nudge = (by: number) => () => setValue((old) => clamp(old + by));

  function onDragMove({ target, diffX, pointerType }: DragGestureEvent) {
    const by =
      pointerType === 'keyboard' ? diffX : (diffX / target.parentElement!.clientWidth) * 100;
    setValue(clamp(grabbedAt.current + by));
  }

  return (
    <div className="stack">
      <p>
        Volume <output className="quiet">{value}%</output>
      </p>
      <div className="track" style={{ '--at': `${value}%` } as CSSProperties}>
        <Keyboard shortcuts={{ Up: nudge(5), Down: nudge(-5), Home: nudge(-100), End: nudge(100) }}>
          <Drag
            axis="x"
            threshold={0}
            keyboardStep={5}
            onDragStart={() => (grabbedAt.current = value)}
            onDragMove={onDragMove}
          >
            <div
              role="slider"
              tabIndex={0}
              aria-label="Volume"
              aria-valuenow={value}
              className="thumb"
              data-dragging={useDrag()}
            />
          </Drag>
        </Keyboard>
      </div>
    </div>
  );
}
