// The page behind a ModalScope, as it changes while the modal is open.
import { useEffect } from 'react';
import { createPortal } from 'react-dom';
import { ModalScope } from 'react-responders';
import { $, Box, expect, expectFocus, render, test } from '../../../kit.jsx';
import { addHtml, onBody, placed } from '../../../scenes.jsx';

const inertOf =
  (...ids) =>
  () =>
    ids.filter((id) => $(id).closest('[inert]'));

const modal = (props, children) => (
  <ModalScope {...props}>
    <Box id="box" role="dialog">
      <input id="a" />
      {children}
    </Box>
  </ModalScope>
);

const view = (inPage, props, inModal) => (
  <>
    <main id="page">
      <button id="other" />
      {inPage}
    </main>
    {onBody(modal(props, inModal))}
  </>
);

async function addFrame() {
  const style = `${placed(0, 0, 400, 400)};border:0`;
  const frame = addHtml(`<iframe id="frame" src="/frame" style="${style}"></iframe>`);
  await new Promise((resolve) => (frame.onload = resolve));
  return frame.contentDocument;
}

test('Modal: a live region inside a control of the page does not leave that control usable', async () => {
  await render(
    view(
      <>
        <button id="save">
          <span aria-live="polite">Saved</span>
        </button>
        <p id="status" role="status" />
      </>,
    ),
  );
  await expect(inertOf('save', 'status'), ['save']);
});

test('Modal: a child’s autoFocus works in a second modal that mounts in the inert page', async () => {
  const second = (
    <ModalScope>
      <input id="first" />
      <input id="wanted" autoFocus />
    </ModalScope>
  );
  await render(view());
  await expectFocus('a');
  await render(view(second));
  await expectFocus('wanted');
  await expect(inertOf('other', 'a', 'wanted'), ['other', 'a']);
});

test('Modal: a new exclude is followed', async () => {
  const chat = <button id="chat" />;
  await render(view(chat));
  await expect(inertOf('chat', 'other'), ['chat', 'other']);
  await render(view(chat, { exclude: ['#chat'] }));
  await expect(inertOf('chat', 'other'), ['other']);
  await render(view(chat));
  await expect(inertOf('chat', 'other'), ['chat', 'other']);
});

test('Modal: an element that comes to match exclude is usable, until it stops matching', async () => {
  await render(view(<button id="chat" />, { exclude: ['.open'] }));
  $('chat').className = 'open';
  await expect(inertOf('chat', 'other'), ['other']);
  $('chat').className = '';
  await expect(inertOf('chat', 'other'), ['chat', 'other']);
});

test('Modal: a popover that refuses to open leaves the page inert', async () => {
  await render(view(<div id="tip" popover="manual" />));
  $('tip').addEventListener('beforetoggle', (event) => event.preventDefault());
  $('tip').showPopover();
  await expect(inertOf('other'), ['other']);
});

test('Modal: a frame that holds one of its portals is not inert', async () => {
  const inFrame = await addFrame();
  await render(view(null, {}, createPortal(<input />, inFrame.body)));
  await expect(inertOf('frame', 'other'), ['other']);
});

function MovedLater({ into, container, children }) {
  useEffect(() => {
    into.append(container);
  }, [into, container]);
  return createPortal(children, container);
}

const containers = {
  nowhere: () => document.createElement('div'),
  'the page': () => addHtml('<div></div>'),
};

for (const [origin, createContainer] of Object.entries(containers)) {
  test(`Modal: it seals the frame that its container moves into, from ${origin}`, async () => {
    const inFrame = await addFrame();
    const behind = inFrame.body.appendChild(inFrame.createElement('button'));
    behind.textContent = 'Behind';
    await render(
      <MovedLater into={inFrame.body} container={createContainer()}>
        {modal()}
      </MovedLater>,
    );
    await expect(() => [behind.inert, $('frame').inert], [true, false]);
    await render(null);
    await expect(() => behind.inert, false);
  });
}

test('Modal: restyling its box or its backdrop does not search the page again', async () => {
  await render(<div id="backdrop">{modal()}</div>);
  await expectFocus('a');
  const { querySelectorAll } = Element.prototype;
  let searches = 0;
  Element.prototype.querySelectorAll = function (selector) {
    if (this === document.documentElement) searches++;
    return querySelectorAll.call(this, selector);
  };
  $('box').style.opacity = $('backdrop').style.opacity = '0.5';
  await Promise.resolve();
  const whileRestyled = searches;
  $('backdrop').append(document.createElement('p'));
  await expect(() => [whileRestyled, searches > 0], [0, true]);
});
