import { useId, useState, type ReactNode } from 'react';
import { Dismiss, FocusScope, HoverIntent, Pressable, type PressEvent } from 'react-responders';
import './HoverCard.css';

/** Opens on hover, and stays while the pointer crosses to it. Fingers and keys press to open it. */
export function HoverCard({ label, children }: { label: string; children: ReactNode }) {
  const id = useId();
  const [open, setOpen] = useState(false);
  // A mouse may have opened it on its way to the click.
  const toggle = ({ pointerType }: PressEvent) => setOpen(pointerType === 'mouse' || !open);
  return (
    <HoverIntent onIntentChange={setOpen}>
      <Dismiss disabled={!open} focusOutside onDismiss={() => setOpen(false)}>
        <Pressable onPress={toggle}>
          <button type="button" className="hover-card-term" aria-expanded={open} aria-controls={id}>
            {label}
          </button>
        </Pressable>
        {open && (
          <FocusScope restoreFocus>
            <div id={id} role="group" aria-label={label} className="hover-card">
              {children}
            </div>
          </FocusScope>
        )}
      </Dismiss>
    </HoverIntent>
  );
}
