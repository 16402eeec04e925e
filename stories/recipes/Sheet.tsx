import { useRef, useState } from 'react';
import {
  Drag,
  ModalScope,
  Pressable,
  useDrag,
  type DragGestureEvent,
  type PressEvent,
} from 'react-responders';
import { Backdrop } from './Backdrop';
import type { ModalProps } from './Modal';
import './Sheet.css';

/** The heights at which it rests. On a phone held sideways, even the lower one needs most of the screen. */
const HEIGHTS = { half: 'clamp(min(340px, 94dvh), 60dvh, 94dvh)', full: '94dvh' };
/** In px per millisecond. A release this fast goes on to the next height, however near the last is. */
const FLICK = 0.5;

/** `height` is a part of the screen's. */
function snap(height: number, velocity: number) {
  const half = Math.min(0.94, Math.max(0.6, 340 / innerHeight));
  if (velocity > FLICK) return height > half ? 'half' : 'closed';
  if (velocity < -FLICK) return height < half ? 'half' : 'full';
  if (height < half / 2) return 'closed';
  return height < (half + 0.94) / 2 ? 'half' : 'full';
}

/** It drags from anywhere. A list in it scrolls first, and a carousel or a slider keeps its own moves. */
function Panel({ label, onClose, children }: Omit<ModalProps, 'open'>) {
  const [rest, setRest] = useState<keyof typeof HEIGHTS>('half');
  const [held, setHeld] = useState<string>();
  const [clickedAt, setClickedAt] = useState<{ left: number; top: number }>();
  const grabbedAt = useRef(0);
  const heightAt = ({ diffY }: DragGestureEvent) => Math.max(0, grabbedAt.current - diffY);

  function toggle({ pointerType, x, y }: PressEvent) {
    setRest(rest === 'full' ? 'half' : 'full');
    if (pointerType === 'mouse') setClickedAt({ left: x! - 5, top: y! - 5 });
  }

  function release(event: DragGestureEvent) {
    const next = event.canceled ? rest : snap(heightAt(event) / innerHeight, event.velocityY);
    setHeld(undefined);
    if (next === 'closed') onClose();
    else setRest(next);
  }

  return (
    <Drag
      axis="y"
      onDragStart={({ target }) => (grabbedAt.current = target.getBoundingClientRect().height)}
      onDragMove={(event) => setHeld(`min(${heightAt(event)}px, ${HEIGHTS.full})`)}
      onDragEnd={release}
    >
      <div
        role="dialog"
        aria-modal
        aria-label={label}
        className="sheet"
        data-dragging={useDrag()}
        style={{ height: held ?? HEIGHTS[rest] }}
      >
        {/* The plain alternative to the drag. Escape closes. */}
        <Pressable onPress={toggle}>
          <button
            type="button"
            className="sheet-handle"
            aria-label={rest === 'full' ? 'Collapse' : 'Expand'}
          />
        </Pressable>
        {/* The handle moves away, so this takes the second click of a double click, until the mouse moves on. */}
        {clickedAt && (
          <div
            style={{ position: 'fixed', zIndex: 1, width: 10, height: 10, ...clickedAt }}
            onPointerLeave={() => setClickedAt(undefined)}
          />
        )}
        {children}
      </div>
    </Drag>
  );
}

export function Sheet({ open, ...rest }: ModalProps) {
  return (
    <Backdrop open={open}>
      <ModalScope back disabled={!open} onDismiss={rest.onClose}>
        <Panel {...rest} />
      </ModalScope>
    </Backdrop>
  );
}
