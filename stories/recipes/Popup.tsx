import {
  autoUpdate,
  flip,
  offset,
  shift,
  size,
  useFloating,
  type Placement,
} from '@floating-ui/react-dom';
import { useLayoutEffect, type ComponentPropsWithoutRef, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import './Popup.css';

export interface PopupProps extends ComponentPropsWithoutRef<'div'> {
  /** An element, or a point in the window, such as ContextMenu's event. */
  anchor: RefObject<HTMLElement | null> | { x: number; y: number };
  placement?: Placement;
}

const MIDDLEWARE = [
  offset(6),
  flip(),
  shift({ padding: 6, crossAxis: true }),
  size({
    apply: ({ elements, rects }) =>
      elements.floating.style.setProperty('--anchor-width', `${rects.reference.width}px`),
  }),
];

/** A portal next to its anchor. Responders place nothing, so Floating UI does. */
export function Popup({ anchor, placement = 'bottom-start', ...rest }: PopupProps) {
  const { refs, floatingStyles } = useFloating({
    placement,
    strategy: 'fixed',
    middleware: MIDDLEWARE,
    whileElementsMounted: autoUpdate,
  });
  const { setReference, setFloating } = refs;
  useLayoutEffect(() => {
    if ('current' in anchor) setReference(anchor.current);
    else setReference({ getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) });
  }, [anchor, setReference]);

  return createPortal(
    <div ref={setFloating} data-popup style={floatingStyles} {...rest} />,
    document.body,
  );
}
