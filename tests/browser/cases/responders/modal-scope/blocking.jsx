// The page behind a ModalScope cannot be scrolled or clicked, whatever its styles, and is never left so.
import { Component } from 'react';
import { Hover, ModalScope } from 'react-responders';
import {
  $,
  Box,
  devtools,
  errors,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  test,
  touch,
  wait,
} from '../../../kit.jsx';
import {
  addCss,
  addHtml,
  Hotkeys,
  onBody,
  placed,
  range,
  reason,
  tall,
  tapOn,
} from '../../../scenes.jsx';

const modal = (props, children = <input id="in" />) => (
  <ModalScope onDismiss={reason} {...props}>
    <Box role="dialog" at={[300, 100, 300, 300]}>
      {children}
    </Box>
  </ModalScope>
);

const longPage = (open) => (
  <>
    <main style={{ height: 4000 }}>
      <header id="sticky" style={{ position: 'sticky', top: 0, height: 20 }} />
    </main>
    {open && onBody(modal())}
  </>
);

for (const css of [
  'body{container-type:inline-size}',
  'body{contain:style}',
  'html{contain:style}',
  'html{container-type:inline-size}',
  'body{overflow-x:hidden}',
  'html{overflow-y:scroll!important}',
  'html{scrollbar-gutter:stable both-edges}',
]) {
  test(`Modal: the page does not scroll or shift, and sticky elements stay, with ${css}`, async () => {
    addCss(css);
    await render(longPage(false));
    scrollTo(0, 500);
    const look = () => [scrollY, $('sticky').getBoundingClientRect().toJSON()];
    const before = look();
    await render(longPage(true));
    for (const animation of document.getAnimations()) animation.cancel();
    await mouse.move(50, 500);
    await mouse.wheel(300);
    await wait(200);
    await expect(look, before);
  });
}

test('Modal: printing is not affected', ['devtools'], async () => {
  const overflow = () => getComputedStyle(document.body).overflow;
  await render(longPage(true));
  await expect(overflow, 'hidden');
  await devtools('Emulation.setEmulatedMedia', { media: 'print' });
  await expect(overflow, 'visible');
});

for (const [writingMode, direction, to] of [
  ['vertical-rl', 'ltr', [560, 250]],
  ['vertical-lr', 'rtl', [450, 380]],
]) {
  test(
    `Modal: a finger scrolls its content in ${writingMode} ${direction} text`,
    ['touchScroll'],
    async () => {
      const style = { writingMode, direction, overflow: 'auto', width: 300, height: 300 };
      await render(
        modal(
          {},
          <div id="text" style={style}>
            <div style={{ width: 900, height: 900 }} />
          </div>,
        ),
      );
      await touch.drag([450, 250], to);
      await expect(() => $('text').scrollLeft + $('text').scrollTop < -50, true);
    },
  );
}

test('Modal: nothing behind it can be clicked or hovered, and its live regions are not inert', async () => {
  const view = (open) => (
    <div onClick={({ target }) => target.id && log.push(target.id)}>
      <Hover onHoverStart={say('hover')}>
        <div id="card" style={{ width: 200, height: 200 }}>
          <p id="status" role="status" style={{ margin: 0 }}>
            <b id="count">3 new</b>
          </p>
        </div>
      </Hover>
      {open && modal({}, <button id="in">OK</button>)}
      {open && <Box id="toast" role="alert" at={[100, 450]} />}
    </div>
  );
  await render(view(true));
  for (const id of ['card', 'count', 'in', 'toast']) await tapOn(id);
  await expectLog('outside', 'outside', 'in', 'toast');
  await expect(() => $('status').closest('[inert]'), null);
  await render(view(false));
  await tapOn('card');
  await expectLog('hover', 'card');
});

test('Modal: a positioned backdrop around it still gets its clicks', async () => {
  await render(
    <div style={{ position: 'absolute', inset: 0 }} onClick={say('backdrop')}>
      {modal({ outside: false })}
    </div>,
  );
  await mouse.tap(50, 50);
  await expectLog('backdrop');
});

const isInert = (element) =>
  !!element.closest('[inert]') ||
  (!!element.getRootNode().host && isInert(element.getRootNode().host));

test('Modal: in a shadow root, what is added later is inert, and a live region is not', async () => {
  const root = addHtml('<div></div>').attachShadow({ mode: 'open' });
  const add = (html) => root.appendChild(addHtml(html));
  const status = add('<p role="status"></p>');
  await render(modal(), add('<div></div>'));
  const later = add('<button></button>');
  await expect(() => [status, later].map(isInert), [false, true]);
});

test('Modal: a live region in a web component of the page is announced, also a later one', async () => {
  await render(<main id="page" />);
  const roots = range(2).map(() =>
    addHtml('<div></div>', $('page')).attachShadow({ mode: 'open' }),
  );
  roots[0].innerHTML = '<p role="status"></p><button></button>';
  await render(
    <>
      <main id="page" />
      {onBody(modal())}
    </>,
  );
  roots[1].innerHTML = '<p role="status"></p><button></button>';
  await expect(
    () => roots.flatMap((root) => [...root.children].map(isInert)),
    [false, true, false, true],
  );
});

test('Modal: a log behind it becomes inert with its first control, and a toast in it stays usable', async () => {
  await render(
    <>
      <div id="log" role="log">
        {range(50).map((key) => (
          <p key={key} />
        ))}
      </div>
      {onBody(modal())}
    </>,
  );
  await expect(() => isInert($('log')), false);
  const row = addHtml('<p><button></button></p>', $('log'));
  await expect(() => isInert($('log')), true);
  row.remove();
  await expect(() => isInert($('log')), false);
  const toast = addHtml(`<div style="${placed(0, 400)}"><button></button></div>`, $('log'));
  await expect(() => isInert(toast), false);
});

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () =>
    this.state.error ? <p id="failed">{this.state.error.message}</p> : this.props.children;
}

const fail = () => {
  throw new Error('odd ref');
};
for (const [name, props] of Object.entries({
  'a handle’s focus()': { autoFocus: { current: { focus: fail } } },
  'a ref in exclude': { exclude: [Object.defineProperty({}, 'current', { get: fail })] },
})) {
  test(`Modal: if ${name} throws as it opens, the page is left as it was`, async () => {
    const view = (open) => (
      <>
        <Hotkeys shortcuts={{ k: say('k') }}>{tall}</Hotkeys>
        <Boundary>{open && onBody(modal(props))}</Boundary>
      </>
    );
    const look = () => [
      document.querySelectorAll('[inert],[data-focus-guard]').length,
      getComputedStyle(document.body).overflow,
    ];
    await render(view(false));
    await render(view(true));
    await expect(() => [$('failed').textContent, ...look()], ['odd ref', 0, 'visible']);
    // React reports the error that its boundary caught.
    errors.length = 0;
    await keys.press('k');
    await expectLog('k');
  });
}
