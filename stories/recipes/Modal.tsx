import type { ReactNode } from 'react';
import { ModalScope } from 'react-responders';
import { Backdrop } from './Backdrop';
import './Modal.css';

export interface ModalProps {
  label: string;
  open: boolean;
  onClose: () => void;
  role?: 'dialog' | 'alertdialog';
  children: ReactNode;
}

/** `disabled` gives the page and the focus back at once, while the dialog is still fading out. */
export function Modal({ label, open, onClose, role = 'dialog', children }: ModalProps) {
  return (
    <Backdrop open={open}>
      <ModalScope back disabled={!open} onDismiss={onClose}>
        <div role={role} aria-modal aria-label={label} className="dialog">
          {children}
        </div>
      </ModalScope>
    </Backdrop>
  );
}
