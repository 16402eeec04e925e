import { useState, type ComponentType, type ReactNode } from 'react';
import { FormScope, useFormDirty } from 'react-responders';
import { Button } from './Button';
import { Modal, type ModalProps } from './Modal';
import './FormModal.css';

interface FormModalProps extends Omit<ModalProps, 'children'> {
  /** The kind of modal, such as a Sheet. */
  as?: ComponentType<ModalProps>;
  /** Gets what a Cancel button should call. */
  children: (cancel: () => void) => ReactNode;
}

/** Escape, Back, a press outside and Cancel all ask first, if any field has been changed. */
export function FormModal({ as: Frame = Modal, onClose, children, ...rest }: FormModalProps) {
  const isDirty = useFormDirty();
  const [isAsking, setAsking] = useState(false);
  const cancel = () => (isDirty ? setAsking(true) : onClose());
  const keep = () => setAsking(false);

  function discard() {
    setAsking(false);
    onClose();
  }

  return (
    <>
      <Frame {...rest} onClose={cancel}>
        <FormScope warnOnUnload disabled={!rest.open}>
          {children(cancel)}
        </FormScope>
      </Frame>
      <Modal
        role="alertdialog"
        label="Discard your changes?"
        open={isAsking && rest.open}
        onClose={keep}
      >
        <h2>Discard your changes?</h2>
        <div className="form-modal-answers">
          <Button onPress={keep}>Keep editing</Button>
          <Button variant="primary" onPress={discard}>
            Discard
          </Button>
        </div>
      </Modal>
    </>
  );
}
