import { useLayoutEffect, useRef, type ComponentPropsWithoutRef, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import { useGlobalEvent } from 'react-responders';

const GAP_PX = 6;

export interface PopupProps extends ComponentPropsWithoutRef<'div'> {
  anchor: RefObject<HTMLElement | null>;
  side?: 'below' | 'beside';
}

/** Where a box goes along one axis: at the first of two places that fits, or else as near as does. */
function fit(size: number, room: number, ...places: [number, number]) {
  const last = room - size - GAP_PX;
  return places.find((at) => at >= 0 && at <= last) ?? Math.max(0, Math.min(places[0], last));
}

/** A portal next to an element. Responders place nothing, so a positioning library fits here too. */
export function Popup({ anchor, side = 'below', ...rest }: PopupProps) {
  const popup = useRef<HTMLDivElement>(null);

  function place() {
    if (!anchor.current || !popup.current) return;
    const { left, right, top, bottom } = anchor.current.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = popup.current;
    if (side === 'below') {
      style.left = `${fit(width, innerWidth, left, right - width)}px`;
      style.top = `${fit(height, innerHeight, bottom + GAP_PX, top - height - GAP_PX)}px`;
    } else {
      style.left = `${fit(width, innerWidth, right + GAP_PX, left - width + 2 * GAP_PX)}px`;
      style.top = `${fit(height, innerHeight, top - GAP_PX, bottom - height + GAP_PX)}px`;
    }
  }
  useLayoutEffect(place);
  useGlobalEvent('window', 'resize', place);
  useGlobalEvent('window', 'scroll', place, { capture: true });

  return createPortal(<div ref={popup} data-popup {...rest} />, document.body);
}
