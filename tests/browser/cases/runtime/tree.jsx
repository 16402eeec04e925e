// Wherever React renders: containers that move, whole documents, slots and nested roots.
import { useEffect } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createResponder, FocusScope, Hover, Keyboard, Press } from 'react-responders';
import { $, Box, errors, expect, expectLog, keys, mouse, render, say, test } from '../../kit.jsx';
import { addHtml, Observer, placed } from '../../scenes.jsx';

const mount = (container, element) => flushSync(() => createRoot(container).render(element));

const observed = (children, word = 'observed') => (
  <Observer of={Press} onPress={say(word)}>
    {children}
  </Observer>
);

const button = (
  <Press onPress={say('press')}>
    <Hover onHoverStart={say('hover')}>
      <Box as="button" id="button" />
    </Hover>
  </Press>
);

function MovedLater({ into, container, children }) {
  useEffect(() => {
    into.append(container);
  }, [into, container]);
  return createPortal(children, container);
}

test('Tree: a portal whose container moves into a frame after mounting', async () => {
  const frame = addHtml(
    `<iframe src="/frame" style="${placed(0, 0, 400, 400)};border:0"></iframe>`,
  );
  await new Promise((resolve) => (frame.onload = resolve));
  const container = document.createElement('div');
  await render(
    observed(
      <MovedLater into={frame.contentDocument.body} container={container}>
        {button}
      </MovedLater>,
    ),
  );
  await mouse.tap(150, 150);
  await expectLog('hover', 'press', 'observed');
});

test(
  'Tree: a portal whose container moves into a popup window, with a FocusScope',
  ['popup'],
  async () => {
    const popup = window.open('', '', 'width=400,height=400');
    const container = document.createElement('div');
    const view = (open) =>
      observed(
        <MovedLater into={popup.document.body} container={container}>
          <Press onPress={say('press')}>
            <button id="opener" />
          </Press>
          {open && (
            <FocusScope contain autoFocus restoreFocus>
              <input id="inside" />
              <input id="last" />
            </FocusScope>
          )}
        </MovedLater>,
      );
    const focused = () => popup.document.activeElement.id;
    await render(view(false));
    const opener = popup.document.getElementById('opener');
    opener.focus();
    opener.click();
    await expectLog('press', 'observed');
    await render(view(true));
    await expect(focused, 'inside');
    opener.focus();
    await expect(focused, 'inside');
    // The driver's keys do not reach a popup window.
    const backwards = { key: 'Tab', shiftKey: true, bubbles: true, cancelable: true };
    popup.document.activeElement.dispatchEvent(new popup.KeyboardEvent('keydown', backwards));
    await expect(focused, 'last');
    await render(view(false));
    await expect(focused, 'opener');
  },
);

for (const [name, containerOf] of Object.entries({
  'a div': () => $('app'),
  'the document': () => document,
})) {
  test(`Tree: a root in ${name} that renders html and body`, async () => {
    await render(
      observed(
        <html>
          <body>{button}</body>
        </html>,
      ),
      containerOf(),
    );
    // React itself complains of the nesting.
    errors.splice(
      0,
      errors.length,
      ...errors.filter((error) => !/cannot (be a child|appear)|nested/.test(error)),
    );
    $('button').click();
    await expectLog('press', 'observed');
  });
}

test('Tree: what is slotted into a target is part of it', async () => {
  const host = addHtml('<div><span style="display:block;height:90px">Save</span></div>');
  mount(
    host.attachShadow({ mode: 'open' }),
    <Press onPress={say('press')}>
      <Hover onHoverChange={say('hover')}>
        <Box as="button">
          <slot />
        </Box>
      </Hover>
    </Press>,
  );
  await mouse.tap(150, 150);
  await mouse.move(400, 400);
  await expectLog('hover true', 'press', 'hover false');
});

const fill = (html) => (host) => {
  if (host && !host.shadowRoot) host.attachShadow({ mode: 'open' }).innerHTML = html;
};
const icon = <div ref={fill('<div style="height:100px"></div>')} />;

test('Tree: a link is found from inside a web component in it', async () => {
  await render(
    <Press onPress={say('press')}>
      <Box as="a" href="#followed">
        {icon}
      </Box>
    </Press>,
  );
  await mouse.tap(150, 150);
  await expectLog('press');
  await expect(() => location.hash, '');
});

test('Tree: a label is found from inside a web component in it', async () => {
  await render(
    <Press onPress={say('press')}>
      <Box as="label">
        {icon}
        <input id="box" type="checkbox" />
      </Box>
    </Press>,
  );
  await mouse.tap(150, 150);
  await expectLog('press');
  await expect(() => $('box').checked, true);
});

test('Tree: a dialog is found from inside a web component in it', async () => {
  await render(
    <Keyboard shortcuts={{ Escape: say('escape') }}>
      <main>
        <dialog id="dialog">
          <div id="host" ref={fill('<button></button>')} />
        </dialog>
      </main>
    </Keyboard>,
  );
  $('dialog').showModal();
  $('host').shadowRoot.firstChild.focus();
  await keys.press('Escape');
  await expectLog();
  await expect(() => $('dialog').open, false);
});

test('Tree: a nested root is inside what rendered an element around the container that a script made', async () => {
  await render(observed(<div id="editor" />));
  mount(addHtml('<div><div></div></div>', $('editor')).firstChild, button);
  await mouse.tap(150, 150);
  await expectLog('hover', 'press', 'observed');
});

test('Tree: a root that moves is heard by the observers above it now', async () => {
  const container = document.createElement('div');
  mount(
    container,
    <Press>
      <Box as="button" />
    </Press>,
  );
  await render(['a', 'b'].map((id) => <div key={id}>{observed(<div id={id} />, id)}</div>));
  for (const id of ['a', 'b', 'a']) {
    $(id).append(container);
    await mouse.tap(150, 150);
    await expectLog(id);
  }
});

test('Tree: a custom responder hears load and other events that do not bubble', async () => {
  const tell = (event, context) => context.emit('onHeard', event.type);
  const Media = createResponder({ displayName: 'Media', on: { load: tell, error: tell } });
  await render(
    <Media onHeard={(type) => say(type)()}>
      <img id="image" />
    </Media>,
  );
  $('image').src = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
  await expectLog('load');
  $('image').src = 'data:image/png,broken';
  await expectLog('error');
});
