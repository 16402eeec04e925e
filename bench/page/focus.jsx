// Scopes and modals. Their keys are real ones, which bench/run.js presses.
import { useState } from 'react';
import { FocusScope as AriaScope } from 'react-aria';
import { createPortal, flushSync } from 'react-dom';
import { FocusScope, ModalScope } from 'react-responders';
import { showForKeys } from './keys.js';
import { check, frame, show, time, times } from './tools.js';

let setOpen;

function Modal({ Scope }) {
  const [open, set] = useState(false);
  setOpen = set;
  const dialog = (
    <Scope>
      <div role="dialog" style={{ position: 'fixed', top: 0 }}>
        <button id="inside" />
      </div>
    </Scope>
  );
  return open && createPortal(dialog, document.body);
}

/** Only what any modal has the browser do: style the page as inert, perhaps lock it, and focus. */
const byHand = (lock) =>
  function ByHand({ children }) {
    function blockPage(dialog) {
      document.getElementById('app').inert = !!dialog;
      document.documentElement.style.cssText = dialog ? lock : '';
      dialog?.querySelector('button').focus();
    }
    return <div ref={blockPage}>{children}</div>;
  };

const modalScopes = {
  ours: ModalScope,
  'by hand': byHand(''),
  'by hand, locked': byHand('overflow:hidden;scrollbar-gutter:stable'),
};

export const focusMeasures = {
  showScope(name) {
    const Scope = name === 'ours' ? FocusScope : AriaScope;
    return showForKeys(
      <Scope contain autoFocus>
        <div>
          {times(1000, (key) => (
            <button key={key} id={key} />
          ))}
        </div>
      </Scope>,
    );
  },

  async openModal(name, count) {
    document.body.style.display = '';
    show(
      <>
        {times(count / 100, (row) => (
          <p key={row}>
            {times(100, (cell) => (
              <i key={cell}>.</i>
            ))}
          </p>
        ))}
        <Modal Scope={modalScopes[name]} />
      </>,
    );
    await frame();
    const elapsed = time(() => flushSync(() => setOpen(true)));
    check(
      document.activeElement.id === 'inside' && document.getElementById('app').inert,
      'no modal opened',
    );
    return elapsed;
  },
};
