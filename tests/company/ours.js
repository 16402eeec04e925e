// Our modal in its two forms, and what the cases of this folder share.
import { createElement as h } from 'react';
import { FocusScope, InteractOutside, Keyboard, ModalScope } from 'react-responders';
import { Box, expect, say, wait } from '../browser/kit.jsx';
import { onBody } from '../browser/scenes.jsx';

const close = say('close');

const box = (children) =>
  h(
    Box,
    { role: 'dialog', at: [50, 50, 400, 400] },
    h('input', { id: 'first' }),
    h('div', { style: { margin: 30 } }, children),
  );

/** Each renders its children in a dialog, and logs `close` when it is asked to. */
export const MODALS = {
  ModalScope: (children) => onBody(h(ModalScope, { onDismiss: close }, box(children))),
  'three wrappers': (children) =>
    onBody(
      h(
        FocusScope,
        { contain: true, autoFocus: true, restoreFocus: true },
        h(
          InteractOutside,
          { onInteractOutside: close },
          h(Keyboard, { shortcuts: { Escape: close } }, box(children)),
        ),
      ),
    ),
};

export const query = (selector) => document.querySelector(selector);

/** Waits until something is shown or gone, and has finished moving. */
export async function expectShown(selector, isShown) {
  const isMoving = () => document.getAnimations().some(({ playState }) => playState === 'running');
  // One animation may start only after another has ended, as a ripple's does.
  do {
    await expect(() => !!query(selector), isShown);
    while (isMoving()) await wait(10);
    await wait(50);
  } while (isMoving());
}
