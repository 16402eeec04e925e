import { useState } from 'react';
import { createPortal } from 'react-dom';
import { Draggable, Droppable, ModalScope, Pressable } from 'react-responders';
import { log } from '../log.js';

export { EditMenu } from '../../../stories/recipes/examples/EditMenu.tsx';
export { InviteModal } from '../../../stories/recipes/examples/InviteModal.tsx';
export { PlantList } from '../../../stories/recipes/examples/PlantList.tsx';
export { SortableList } from '../../../stories/recipes/SortableList.tsx';
export { TreeCombobox } from '../../../stories/recipes/examples/TreeCombobox.tsx';
export { TreeSelect } from '../../../stories/recipes/examples/TreeSelect.tsx';

const pressed = (name) => (event) => void log.push(`${name} ${event.pointerType}`);

export const Buttons = () => (
  <>
    <Pressable onPress={pressed('native')}>
      <button>Native</button>
    </Pressable>
    <Pressable onPress={pressed('custom')}>
      <div role="button" tabIndex={0}>
        Custom
      </div>
    </Pressable>
  </>
);

export function PendingButton() {
  const [pending, setPending] = useState(false);
  return (
    <>
      <Pressable pending={pending} onPress={() => (log.push('save'), setPending(true))}>
        <button aria-disabled={pending}>Save</button>
      </Pressable>
      <span role="status">{pending && 'Saving'}</span>
    </>
  );
}

/** No responder is mounted until it opens, and its elements go as it closes. */
function BareModal({ label, children }) {
  const [open, setOpen] = useState(false);
  const modal = (
    <ModalScope onDismiss={() => setOpen(false)}>
      <div role="dialog" aria-modal aria-label={label}>
        {children}
      </div>
    </ModalScope>
  );
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      {open && createPortal(modal, document.body)}
    </>
  );
}

export const FormInModal = () => (
  <BareModal label="New guest">
    <label>
      Name <input />
    </label>
  </BareModal>
);

export const QuestionInModal = () => (
  <BareModal label="Delete the draft?">
    <button>Keep</button>
  </BareModal>
);

/** Closed, it stays in the page, as during an exit animation. */
export function LingeringModal() {
  const [open, setOpen] = useState();
  const modal = (
    <ModalScope disabled={!open} onDismiss={() => setOpen(false)}>
      <div role="dialog" aria-modal={open} aria-label="New guest">
        <input aria-label="Name" />
      </div>
    </ModalScope>
  );
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      {open !== undefined && createPortal(modal, document.body)}
    </>
  );
}

/** Its rows stay where they are until the drop. */
export function Tasks() {
  const [names, setNames] = useState(['Wash', 'Cook', 'Shop']);
  function move({ data, position }, beside) {
    const others = names.filter((name) => name !== data);
    setNames(others.toSpliced(others.indexOf(beside) + Number(position === 'after'), 0, data));
  }
  return (
    <Droppable sortable>
      <ol>
        {names.map((name) => (
          <Droppable
            key={name}
            positions={['before', 'after']}
            onDrop={(event) => move(event, name)}
          >
            <Draggable data={name}>
              <li tabIndex={0}>{name}</li>
            </Draggable>
          </Droppable>
        ))}
      </ol>
    </Droppable>
  );
}
