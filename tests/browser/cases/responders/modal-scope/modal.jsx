import { createRef, useState } from 'react';
import { ModalScope, Pressable } from 'react-responders';
import {
  $,
  Box,
  devtools,
  expect,
  expectFocus,
  expectLog,
  fingers,
  keys,
  log,
  mouse,
  render,
  say,
  secondFinger,
  test,
  touch,
  wait,
} from '../../../kit.jsx';
import { expectTabs, Observer, onBody, tall, tapOn } from '../../../scenes.jsx';

const isInert = (id) => !!$(id).closest('[inert]');
const inertOf =
  (...ids) =>
  () =>
    ids.filter(isInert);

const modal = (props, children, id = 'a') => (
  <ModalScope onDismiss={({ reason }) => log.push(reason)} {...props}>
    <Box id={`${id} box`} role="dialog" at={[100, 100, 300, 200]}>
      <input id={id} />
      {children}
    </Box>
  </ModalScope>
);

const page = (children) => (
  <>
    <main id="page">
      <button id="opener" autoFocus />
      {tall}
    </main>
    {children}
  </>
);

test('Modal: it takes focus, keeps it, asks to be closed and gives focus back', async () => {
  const view = (open) => (
    <Observer of={ModalScope} onDismiss={say('observed')}>
      {page(open && onBody(modal({}, <input id="b" />)))}
    </Observer>
  );
  await render(view(false));
  await render(view(true));
  await expectFocus('a');
  await expectTabs('Tab', 'b', 'a');
  await keys.press('Escape');
  await mouse.tap(600, 400);
  await expectLog('escape', 'observed', 'outside', 'observed');
  await render(view(false));
  await expectFocus('opener');
});

test('Modal: its props turn each part off, or aim it', async () => {
  const ref = createRef();
  await render(page());
  await render(
    page(
      modal(
        { escape: false, outside: false, autoFocus: ref, restoreFocus: false },
        <input id="b" ref={ref} />,
      ),
    ),
  );
  await expectFocus('b');
  await keys.press('Escape');
  await mouse.tap(600, 400);
  await expectLog();
  await render(page());
  await expectFocus('body');
});

test('Modal: disabled closes it at once, while its content stays for an exit animation', async () => {
  await render(page());
  await render(page(modal()));
  await render(page(modal({ disabled: true })));
  await expectFocus('opener');
  await keys.press('Escape');
  await expect(() => [isInert('page'), log, document.getAnimations().length], [false, [], 0]);
});

test('Modal: the page is inert, but for its portals, exclude, toasts and bare live regions', async () => {
  await render(
    <>
      <main id="page">
        <p id="text" />
        <p id="status" role="status" />
        <div id="feed" aria-live="polite">
          <button />
        </div>
        <div aria-live="polite">
          <Box id="toast" at={[600, 0]}>
            <button />
          </Box>
        </div>
        <aside id="chat" />
        {modal({ exclude: ['#chat'] }, onBody(<div id="portal" />))}
      </main>
      <footer id="footer" />
    </>,
  );
  await expect(inertOf('text', 'status', 'feed', 'toast', 'chat', 'a', 'portal', 'footer'), [
    'text',
    'feed',
    'footer',
  ]);
});

test('Modal: what the app renders later is inert too, and a later toast is not', async () => {
  const view = (later) => (
    <>
      {later && <p id="late" />}
      <div>
        <p id="text" />
        <div aria-live="polite">
          {later && (
            <Box id="toast">
              <button />
            </Box>
          )}
        </div>
      </div>
      {modal()}
    </>
  );
  await render(view(false));
  await render(view(true));
  await expect(inertOf('late', 'text', 'toast'), ['late', 'text']);
});

test('Modal: the page does not scroll, shift or jump, and its own content scrolls', async () => {
  const own = (
    <div id="own" style={{ height: 100, overflow: 'auto' }}>
      {tall}
    </div>
  );
  const measure = () => [
    scrollY,
    $('page').getBoundingClientRect().toJSON(),
    $('bar').getBoundingClientRect().right,
  ];
  const view = (open) =>
    page(
      <>
        <div id="bar" style={{ position: 'fixed', right: 0 }} />
        {open &&
          modal(
            {},
            <>
              <button id="b" />
              {own}
            </>,
          )}
      </>,
    );
  await render(view(false));
  scrollTo(0, 300);
  const before = measure();
  await render(view(true));
  await mouse.move(600, 400);
  await mouse.wheel(200);
  $('b').focus();
  await keys.press('PageDown', 'End');
  await mouse.move(200, 180);
  await mouse.wheel(50);
  await expect(() => $('own').scrollTop > 0, true);
  await expect(measure, before);
  await tapOn('b');
  await render(view(false));
  await expect(measure, before);
  await keys.press('PageDown');
  await expect(() => scrollY > 300, true);
});

test('Modal: an app that scrolls in an element of its own is held still too', async () => {
  await render(
    <Box id="shell" at={[0, 0, 800, 600]} style={{ overflow: 'auto' }}>
      <div>{tall}</div>
      {modal()}
    </Box>,
  );
  await mouse.move(600, 400);
  await mouse.wheel(200);
  await wait(100);
  await expect(() => $('shell').scrollTop, 0);
});

test('Modal: a finger scrolls its content and not the page', ['touchScroll'], async () => {
  await render(
    page(
      modal(
        { outside: false },
        <div id="own" style={{ height: 170, overflow: 'auto' }}>
          {tall}
        </div>,
      ),
    ),
  );
  await touch.drag([600, 500], [600, 200]);
  await touch.drag([200, 280], [200, 150]);
  await expect(() => [scrollY, $('own').scrollTop > 0], [0, true]);
});

test('Modal: two fingers still zoom', ['touch', 'fingers', 'devtools'], async () => {
  await devtools('Emulation.setDeviceMetricsOverride', {
    width: 800,
    height: 600,
    deviceScaleFactor: 1,
    mobile: true,
  });
  await render(page(modal()));
  await touch.down(230, 250);
  await secondFinger.down(270, 250);
  await fingers.move(
    [
      [120, 250],
      [380, 250],
    ],
    8,
  );
  await expect(() => visualViewport.scale > 1, true);
});

for (const order of [
  ['a', 'b'],
  ['b', 'a'],
]) {
  test(`Modal: with two closed as ${order.join(', ')}, the page ends as it was`, async () => {
    document.body.style.overflow = 'scroll';
    const view = (open) =>
      page(
        <>
          <p id="own" ref={(element) => element?.setAttribute('inert', '')} />
          {open.map((id) => (
            <div key={id}>{onBody(modal({}, null, id))}</div>
          ))}
        </>,
      );
    const state = () => [
      document.documentElement.cloneNode().outerHTML,
      document.body.outerHTML,
      getComputedStyle(document.body).overflow,
    ];
    await render(view([]));
    const before = state();
    await render(view(['a']));
    await render(view(['a', 'b']));
    await expect(inertOf('page', 'a', 'b'), ['page', 'a']);
    await render(view([order[1]]));
    await expect(inertOf('page', order[1]), ['page']);
    await expectFocus(order[1]);
    await render(view([]));
    await expect(state, before);
    await expectFocus('opener');
  });
}

test('Modal: an inert that the app sets meanwhile is kept', async () => {
  await render(page(modal()));
  $('page').setAttribute('inert', '');
  await render(page());
  await expect(inertOf('page'), ['page']);
});

test('Modal: the press that opens it leaves no state on its button, and does not close it', async () => {
  function App() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Pressable onPress={() => setOpen(true)}>
          <Box as="button" id="opener" at={[500, 100]} />
        </Pressable>
        {open && onBody(modal())}
      </>
    );
  }
  await render(<App />);
  await tapOn('opener');
  await mouse.move(555, 155);
  await expect(() => [Object.keys($('opener').dataset), log], [[], []]);
});
