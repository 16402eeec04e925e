import { useState } from 'react';
import { Drag, ModalScope, Pressable, useDrag, type DragGestureEvent } from 'react-responders';
import { Backdrop } from './Backdrop';
import type { ModalProps } from './Modal';

/** The heights at which it rests, as parts of the screen's. */
const [CLOSED, HALF, FULL] = [0, 0.6, 0.94];
/** In px per millisecond. A release this fast goes on to the next height, however near the last is. */
const FLICK = 0.5;

function snap(height: number, velocity: number) {
  if (velocity > FLICK) return height > HALF ? HALF : CLOSED;
  if (velocity < -FLICK) return height < HALF ? HALF : FULL;
  if (height < HALF / 2) return CLOSED;
  return height < (HALF + FULL) / 2 ? HALF : FULL;
}

/** It drags from anywhere. A list in it scrolls first, and a carousel or a slider keeps its own moves. */
function Panel({ label, onClose, children }: Omit<ModalProps, 'open'>) {
  const [rest, setRest] = useState(HALF);
  const [held, setHeld] = useState<number>();
  const heightAt = ({ diffY }: DragGestureEvent) => Math.min(FULL, rest - diffY / innerHeight);

  function release(event: DragGestureEvent) {
    const next = event.canceled ? rest : snap(heightAt(event), event.velocityY);
    setHeld(undefined);
    if (next === CLOSED) onClose();
    else setRest(next);
  }

  return (
    <Drag axis="y" onDragMove={(event) => setHeld(heightAt(event))} onDragEnd={release}>
      <div
        role="dialog"
        aria-modal
        aria-label={label}
        className="surface sheet"
        data-dragging={useDrag()}
        style={{ height: `${Math.max(0, held ?? rest) * 100}dvh` }}
      >
        {/* The plain alternative to the drag. Escape closes. */}
        <Pressable onPress={() => setRest(rest === FULL ? HALF : FULL)}>
          <button
            type="button"
            className="handle"
            aria-label={rest === FULL ? 'Collapse' : 'Expand'}
          />
        </Pressable>
        {children}
      </div>
    </Drag>
  );
}

export function Sheet({ open, ...rest }: ModalProps) {
  return (
    <Backdrop open={open}>
      <ModalScope disabled={!open} onDismiss={rest.onClose}>
        <Panel {...rest} />
      </ModalScope>
    </Backdrop>
  );
}
