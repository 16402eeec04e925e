import type { ReactNode } from 'react';
import { ModalScope } from 'react-responders';
import { Backdrop } from './Backdrop';

export interface ModalProps {
  label: string;
  open: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** `disabled` gives the page and the focus back at once, while the dialog is still fading out. */
export function Modal({ label, open, onClose, children }: ModalProps) {
  return (
    <Backdrop open={open}>
      <ModalScope disabled={!open} onDismiss={onClose}>
        <div role="dialog" aria-modal aria-label={label} className="surface dialog stack">
          {children}
        </div>
      </ModalScope>
    </Backdrop>
  );
}
