import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import './Backdrop.css';

/** Covers the page while it is open, and stays mounted until its exit animation has ended, if it has one. */
export function Backdrop({ open, children }: { open: boolean; children: ReactNode }) {
  const backdrop = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const [state, setState] = useState({ open, isMounted: open, openings: 0 });
  if (open !== state.open)
    setState({ open, isMounted: true, openings: state.openings + Number(open) });
  // What is fading out takes no input, so Save cannot be pressed again.
  useLayoutEffect(() => void content.current?.toggleAttribute('inert', !open), [open]);
  useEffect(() => {
    if (open || !backdrop.current) return;
    // jsdom has no `getAnimations`.
    const exits = backdrop.current.getAnimations?.() ?? [];
    const unmount = () => setState((now) => ({ ...now, isMounted: now.open }));
    if (exits.length) void Promise.allSettled(exits.map(({ finished }) => finished)).then(unmount);
    else unmount();
  }, [open]);
  if (!state.isMounted) return null;
  return createPortal(
    <div
      ref={backdrop}
      className="backdrop"
      data-open={open}
      // An empty backdrop would keep Orca from saying where focus has returned to.
      aria-hidden={!open}
      // The second press of a double click on the opener lands here, and would blur the dialog's field.
      onMouseDown={(event) => event.target === event.currentTarget && event.preventDefault()}
    >
      {/* Each opening starts afresh, even in the middle of the exit. */}
      <div key={state.openings} ref={content} style={{ display: 'contents' }}>
        {children}
      </div>
    </div>,
    document.body,
  );
}
