import { createRef } from 'react';
import { createPortal } from 'react-dom';
import { FocusScope, InteractOutside, Press } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { Hotkeys } from '../../../scenes.jsx';

function Layer({ name, at, children }) {
  const content = (set) => {
    const close = () => (log.push(name), set(false));
    return (
      <InteractOutside onInteractOutside={close}>
        <FocusScope contain autoFocus>
          <Hotkeys shortcuts={{ Escape: close }}>
            <Box at={at}>
              <input />
              {children}
            </Box>
          </Hotkeys>
        </FocusScope>
      </InteractOutside>
    );
  };
  return <State initial>{(open, set) => open && createPortal(content(set), document.body)}</State>;
}

const outside = (props, children) => (
  <InteractOutside onInteractOutside={sayBy('outside')} {...props}>
    <Box>{children}</Box>
  </InteractOutside>
);

for (const [name, needs, act] of [
  ['Escape', [], () => keys.press('Escape')],
  ['click', [], () => mouse.tap(600, 400)],
  ['tap', ['touch'], () => touch.tap(600, 400)],
]) {
  test(`Layers: one ${name} closes one layer, and the page's hotkeys wait`, needs, async () => {
    await render(
      <Hotkeys shortcuts={{ Escape: say('page'), 'Ctrl+M': say('page') }}>
        <Layer name="dialog">
          <Layer name="select" at={[300]} />
        </Layer>
      </Hotkeys>,
    );
    for (const closed of ['select', 'dialog']) {
      await keys.press('Control+m');
      await act();
      await expectLog(closed);
    }
    await keys.press('Control+m');
    await expectLog('page');
  });
}

testEach(
  [mouse, touch],
  'InteractOutside: a press counts if it begins and ends outside',
  async (device) => {
    const trigger = createRef();
    await render(
      <>
        {outside({ exclude: [trigger] }, createPortal(<Box at={[300]} />, document.body))}
        <Box ref={trigger} at={[100, 300]} />
        <Box as="button" disabled at={[500, 300]} />
      </>,
    );
    for (const point of [
      [150, 150],
      [350, 150],
      [150, 350],
    ])
      await device.tap(...point);
    await mouse.drag([150, 150], [600, 150]);
    await mouse.drag([600, 150], [150, 150]);
    await expectLog();
    for (const point of [
      [600, 150],
      [550, 350],
    ]) {
      await device.tap(...point);
      await expectLog(`outside ${device.name}`);
    }
  },
);

testEach(
  [mouse, touch],
  'InteractOutside: the press that opened it does not count',
  async (device) => {
    for (const name of ['onPressStart', 'onPress']) {
      await render(
        <State key={name}>
          {(open, set) => (
            <>
              <Press {...{ [name]: () => set(true) }}>
                <Box at={[300]} />
              </Press>
              {open && outside()}
            </>
          )}
        </State>,
      );
      await device.tap(350, 150);
      await expectLog();
    }
  },
);

test('InteractOutside: a label closes one layer, and a click made by a handler inside none', async () => {
  await render(
    <>
      {outside({}, <Box onClick={() => $('file').click()} />)}
      <Box as="label" at={[300]}>
        <input type="checkbox" />
      </Box>
      <button id="file" />
    </>,
  );
  await mouse.tap(150, 150);
  await mouse.tap(380, 180);
  await expectLog('outside mouse');
  $('file').click();
  await expectLog('outside virtual');
});

test('InteractOutside: a scroll or a scrollbar is no press', ['touchScroll'], async () => {
  await render(
    <>
      {outside()}
      <Box id="list" at={[300, 0, 300, 400]} style={{ overflowY: 'scroll' }}>
        <div style={{ height: 2000 }} />
      </Box>
    </>,
  );
  await mouse.tap(593, 20);
  await touch.drag([400, 300], [400, 100]);
  await expect(() => [log, $('list').scrollTop > 0], [[], true]);
});

for (const sandbox of [undefined, '']) {
  test(`InteractOutside: a click into a frame of ${sandbox === '' ? 'another' : 'this'} origin counts once`, async () => {
    await render(
      <>
        {outside({}, <Box as="iframe" src="/frame" sandbox={sandbox} />)}
        <Box as="iframe" src="/frame" sandbox={sandbox} at={[300, 100, 200, 200]} />
        <Box at={[0, 400]} />
      </>,
    );
    await wait(400);
    await mouse.tap(150, 180);
    await expectLog();
    await mouse.tap(50, 450);
    await expectLog('outside mouse');
    await mouse.tap(400, 250);
    await expectLog('outside mouse');
  });
}

test('InteractOutside: a containing scope over it keeps it from firing', async () => {
  await render(
    <>
      {outside()}
      <FocusScope contain>
        <Box at={[300]} />
      </FocusScope>
    </>,
  );
  await mouse.tap(350, 150);
  await expectLog();
});
