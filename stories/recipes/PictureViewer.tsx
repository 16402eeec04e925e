import { useState, type ReactNode } from 'react';
import { Drag, Keyboard, Pinch, Press, type EventData } from 'react-responders';
import { Button } from './Button';
import './PictureViewer.css';

const MAX_SCALE = 6;
const STEP = 1.25;
const DOUBLE_PRESS_SCALE = 2.5;

/** `x` and `y` are the picture's top left corner, as parts of the frame's size. */
const WHOLE = { x: 0, y: 0, scale: 1 };
const CENTRE = { x: 0.5, y: 0.5 };

const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));

/** Where an event is in the frame. Keys have no place, and work on the centre. */
function pointOf({ target, clientX, clientY }: EventData) {
  if (clientX === null || clientY === null) return CENTRE;
  const { left, top, width, height } = target.getBoundingClientRect();
  return { x: (clientX - left) / width, y: (clientY - top) / height };
}

export function PictureViewer({ label, children }: { label: string; children: ReactNode }) {
  const [view, setView] = useState(WHOLE);
  const reset = () => setView(WHOLE);

  /** Scales about a point, which has just moved by `shift`. The picture always fills the frame. */
  function change(factor: number, about = CENTRE, shift = { x: 0, y: 0 }) {
    setView((old) => {
      const scale = clamp(old.scale * factor, 1, MAX_SCALE);
      const along = (axis: 'x' | 'y') => {
        const fromPoint = old[axis] + shift[axis] - about[axis];
        return clamp(about[axis] + (fromPoint * scale) / old.scale, 1 - scale, 0);
      };
      return { x: along('x'), y: along('y'), scale };
    });
  }

  function follow(event: EventData & { deltaX: number; deltaY: number; deltaScale?: number }) {
    const { target, deltaX, deltaY, deltaScale = 1 } = event;
    const shift = { x: deltaX / target.clientWidth, y: deltaY / target.clientHeight };
    change(deltaScale, pointOf(event), shift);
  }

  const zoomed = view.scale > 1;
  const toggle = (event: EventData) =>
    zoomed ? reset() : change(DOUBLE_PRESS_SCALE, pointOf(event));

  return (
    <div className="viewer">
      <Keyboard shortcuts={{ 0: reset }}>
        <Pinch onPinchMove={follow}>
          {/* With nothing to pan, a finger scrolls the page. */}
          <Drag disabled={!zoomed} keyboardStep={40} onDragMove={follow}>
            <Press onDoublePress={toggle}>
              <div
                role="img"
                aria-label={label}
                tabIndex={0}
                className="viewer-frame"
                data-zoomed={zoomed}
              >
                <div
                  style={{ translate: `${view.x * 100}% ${view.y * 100}%`, scale: `${view.scale}` }}
                >
                  {children}
                </div>
              </div>
            </Press>
          </Drag>
        </Pinch>
      </Keyboard>
      <div className="viewer-tools">
        <Button onPress={() => change(1 / STEP)}>Zoom out</Button>
        <Button onPress={() => change(STEP)}>Zoom in</Button>
        <output>{Math.round(view.scale * 100)}%</output>
      </div>
    </div>
  );
}
