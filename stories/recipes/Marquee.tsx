import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Drag, type DragGestureEvent } from 'react-responders';
import './Marquee.css';

/** Within this many px of an edge it scrolls, and at the edge or past it by this many px per millisecond. */
const EDGE = 40;
const FASTEST = 0.8;

/** In px from the content's top left corner, so that it stays put as that scrolls. */
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface MarqueeProps {
  onStart: (event: DragGestureEvent) => void;
  onChange: (area: Area) => void;
  onEnd: (event: DragGestureEvent) => void;
  children: ReactNode;
}

const clamp = (value: number, max: number) => Math.min(Math.max(value, 0), max);

function speedAt(y: number, scroller: Element) {
  const { top, bottom } = scroller.getBoundingClientRect();
  const depthIn = (distance: number) => clamp(1 - distance / EDGE, 1);
  return FASTEST * (depthIn(Math.min(bottom, innerHeight) - y) - depthIn(y - Math.max(top, 0)));
}

/** A scroller in which a drag draws a rectangle. A finger scrolls, unless it has rested first. */
export function Marquee({ onStart, onChange, onEnd, children }: MarqueeProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const corner = useRef({ x: 0, y: 0 });
  const pointer = useRef<{ x: number; y: number }>(undefined);
  const [area, setArea] = useState<Area>();
  const isDrawing = !!area;

  function inContent(x: number, y: number) {
    const { left, top, width, height } = content.current!.getBoundingClientRect();
    return { x: clamp(x - left, width), y: clamp(y - top, height) };
  }

  function draw() {
    if (!pointer.current) return;
    const [from, to] = [corner.current, inContent(pointer.current.x, pointer.current.y)];
    const next = {
      left: Math.min(from.x, to.x),
      top: Math.min(from.y, to.y),
      width: Math.abs(from.x - to.x),
      height: Math.abs(from.y - to.y),
    };
    setArea(next);
    onChange(next);
  }

  function start(event: DragGestureEvent) {
    corner.current = inContent(event.clientX! - event.diffX, event.clientY! - event.diffY);
    onStart(event);
  }

  function move({ clientX, clientY }: DragGestureEvent) {
    pointer.current = { x: clientX!, y: clientY! };
    draw();
  }

  function end(event: DragGestureEvent) {
    pointer.current = undefined;
    setArea(undefined);
    onEnd(event);
  }

  useEffect(() => {
    if (!isDrawing) return;
    let last: number | undefined;
    let frame = requestAnimationFrame(function step(now) {
      if (!pointer.current) return;
      const top = speedAt(pointer.current.y, scroller.current!) * (now - (last ?? now));
      scroller.current!.scrollBy({ top, behavior: 'instant' });
      last = now;
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [isDrawing]);

  return (
    // Firefox would make the scroller a tab stop of its own.
    <div ref={scroller} className="marquee" tabIndex={-1} onScroll={draw}>
      <Drag delayTouch={300} keyboardStep={0} onDragStart={start} onDragMove={move} onDragEnd={end}>
        <div ref={content} className="marquee-content">
          {children}
          {area && <div className="marquee-area" style={area} />}
        </div>
      </Drag>
    </div>
  );
}
