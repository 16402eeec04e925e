import { useRef, useState, type CSSProperties } from 'react';
import { Drag, Keyboard, Press, useDrag, type EventData } from 'react-responders';
import './Slider.css';

const clamp = (value: number) => Math.min(100, Math.max(0, Math.round(value)));

export function Slider() {
  const [value, setValue] = useState(40);
  const thumb = useRef<HTMLDivElement>(null);
  const beforeDrag = useRef(value);
  const nudge = (by: number) => () => setValue((old) => clamp(old + by));

  function moveToPointer({ target, clientX }: EventData) {
    if (clientX === null) return;
    const { left, width } = target.getBoundingClientRect();
    setValue(clamp(((clientX - left) / width) * 100));
    thumb.current?.focus();
  }

  return (
    <div className="slider">
      <p>
        Volume <output>{value}%</output>
      </p>
      <Keyboard
        shortcuts={{
          'Right, Up': nudge(5),
          'Left, Down': nudge(-5),
          Home: nudge(-100),
          End: nudge(100),
        }}
      >
        <Drag
          axis="x"
          onDragStart={() => (beforeDrag.current = value)}
          onDragMove={moveToPointer}
          onDragEnd={({ canceled }) => canceled && setValue(beforeDrag.current)}
        >
          <Press onPress={moveToPointer}>
            <div className="slider-track" style={{ '--at': `${value}%` } as CSSProperties}>
              <div
                ref={thumb}
                role="slider"
                tabIndex={0}
                aria-label="Volume"
                aria-valuenow={value}
                className="slider-thumb"
                data-dragging={useDrag()}
              />
            </div>
          </Press>
        </Drag>
      </Keyboard>
    </div>
  );
}
