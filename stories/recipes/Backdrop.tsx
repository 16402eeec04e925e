import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** Covers the page while it is open, and stays mounted until its exit animation has ended. */
export function Backdrop({ open, children }: { open: boolean; children: ReactNode }) {
  const [mounted, setMounted] = useState(open);
  if (open && !mounted) setMounted(true);
  if (!mounted) return null;
  return createPortal(
    <div className="backdrop" data-open={open} onAnimationEnd={() => setMounted(open)}>
      {children}
    </div>,
    document.body,
  );
}
