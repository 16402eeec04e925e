import { createContext, Suspense, useContext } from 'react';
import { $, Box, expect, mouse, render, test } from '../../../kit.jsx';
import { addCss } from '../../../scenes.jsx';
import {
  carry,
  leftBehind,
  over,
  previewBox,
  previewElement,
  RIGHT,
  Source,
  Zone,
} from '../../../dragAndDrop.jsx';

test('Preview: a copy has the size and look of the target, and stays under the pointer as that was', async () => {
  addCss(
    '#column li { color: rgb(1, 2, 3); background: rgb(4, 5, 6) } #column b { font-size: 31px; font-weight: 300 } [data-dragging] { opacity: .3 }',
  );
  await render(
    <Box as="ul" id="column" at={[100, 100, 200, 200]} style={{ overflow: 'hidden' }}>
      <Source>
        <li style={{ height: 60 }}>
          <b>Card</b>
        </li>
      </Source>
    </Box>,
  );
  await carry(mouse, [510, 320], [110, 120]);
  const look = () => {
    const { color, backgroundColor, opacity } = getComputedStyle(previewElement());
    return [
      color,
      backgroundColor,
      opacity,
      getComputedStyle(previewElement().firstChild).fontSize,
      getComputedStyle(previewElement().firstChild).fontWeight,
    ];
  };
  await expect(
    () => [previewBox(), look()],
    [
      [500, 300, 200, 60],
      ['rgb(1, 2, 3)', 'rgb(4, 5, 6)', '1', '31px', '300'],
    ],
  );
  await mouse.up();
});

test('Preview: a copy is never hit, is hidden from screen readers, and has no id or name', async () => {
  await render(
    <form id="form">
      <Source>
        <Box id="card">
          <input id="radio" type="radio" name="size" defaultChecked />
        </Box>
      </Source>
      <Zone id="bin" at={RIGHT} />
    </form>,
  );
  await carry(mouse, [450, 200]);
  await expect(
    () => ({
      over: over(),
      hit: document.elementFromPoint(450, 200).id,
      hidden: previewElement().ariaHidden,
      named: previewElement().parentNode.querySelectorAll('#card,#radio,[name]').length,
      sent: [...new FormData($('form'))],
    }),
    { over: ['bin on'], hit: 'bin', hidden: 'true', named: 2, sent: [['size', 'on']] },
  );
  await mouse.up();
});

test('Preview: it is in the top layer, over a native modal dialog', async () => {
  await render(
    <Box as="dialog" id="dialog" at={[50, 50, 200, 200]}>
      <Source />
    </Box>,
  );
  $('dialog').showModal();
  await carry(mouse, [450, 200]);
  await expect(
    () => [previewElement().matches(':popover-open'), previewBox()],
    [true, [400, 150, 100, 100]],
  );
  await mouse.up();
});

test('Preview: in a scaled parent it has the size that the user sees', async () => {
  await render(
    <Box at={[100, 100, 200, 200]} style={{ transform: 'scale(.5)', transformOrigin: '0 0' }}>
      <Source>
        <div style={{ height: 80 }}>Card</div>
      </Source>
    </Box>,
  );
  await carry(mouse, [410, 310], [110, 110]);
  await expect(previewBox, [400, 300, 100, 40]);
  await mouse.up();
});

test('Preview: a table row keeps the widths of its cells, and a shape of an SVG its size', async () => {
  await render(
    <>
      <Box as="table" at={[100, 100, 400, 40]} style={{ borderSpacing: 0 }}>
        <tbody>
          <Source>
            <tr>
              <td style={{ width: '75%', padding: 0 }}>a</td>
              <td style={{ padding: 0 }}>b</td>
            </tr>
          </Source>
        </tbody>
      </Box>
      <Box as="svg" at={[100, 300, 200, 200]} viewBox="0 0 100 100">
        <Source>
          <rect x="10" y="10" width="30" height="20" />
        </Source>
      </Box>
    </>,
  );
  await carry(mouse, [160, 220], [150, 120]);
  await expect(
    () => [...previewElement().children].map(({ offsetWidth }) => offsetWidth),
    [300, 100],
  );
  await mouse.up();
  await carry(mouse, [430, 330], [130, 330]);
  await expect(previewBox, [420, 320, 60, 40]);
  await mouse.up();
});

test("Preview: the app's own has the app's context, and stays when its source unmounts", async () => {
  const Count = createContext(0);
  const Badge = () => <b>{useContext(Count)} files</b>;
  const view = (count) => (
    <Count.Provider value={count}>{count > 0 && <Source preview={<Badge />} />}</Count.Provider>
  );
  await render(view(3));
  const card = $('card');
  await expect(() => document.querySelector('b'), null);
  await carry(mouse, [450, 200]);
  await expect(() => [previewElement().innerHTML, $('card') === card], ['<b>3 files</b>', true]);
  await render(view(4));
  await render(view(0));
  await expect(() => previewElement().innerHTML, '<b>4 files</b>');
  await mouse.up();
  await expect(leftBehind, 0);
});

test('Preview: false shows none', async () => {
  await render(<Source preview={false} />);
  await carry(mouse, [450, 200]);
  await expect(() => [previewElement(), $('card').hasAttribute('data-dragging')], [null, true]);
  await mouse.up();
});

test('Preview: it dims nothing, has no name for a view transition, and brings no style sheet', async () => {
  addCss('::backdrop { background: red } #card, #card b { view-transition-name: card }');
  await render(
    <Source>
      <Box id="card">
        <b style={{ viewTransitionName: 'part' }} />
        <style>{'b { color: red }'}</style>
        <link rel="stylesheet" href="data:text/css," />
      </Box>
    </Source>,
  );
  await carry(mouse, [450, 200]);
  const preview = previewElement();
  const names = [preview, ...preview.children].map(
    (at) => getComputedStyle(at).viewTransitionName ?? 'none',
  );
  await expect(
    () => [getComputedStyle(preview, '::backdrop').display, names],
    ['none', ['none', 'none']],
  );
  await mouse.up();
  await expect(() => document.adoptedStyleSheets.length, 0);
});

for (const css of [
  'html { zoom: 1.5 }',
  '#app { zoom: 1.5 }',
  '#card { zoom: 1.5 }',
  '#card { scale: 1.5; transform-origin: -100px -100px }',
]) {
  test(`Preview: it has the size and place of its source under ${css}`, async () => {
    addCss(css);
    await render(<Source />);
    await carry(mouse, [400, 250], [200, 200]);
    // WebKit gives the box of a zoomed element in that element's own units.
    const zoom = 'currentCSSZoom' in document.body || !css.startsWith('html') ? 1 : 1.5;
    await expect(
      () => previewBox().map((length) => Math.round((length * zoom) / 5) * 5),
      [350, 200, 150, 150],
    );
    await mouse.up();
  });
}

test('Preview: it has the scroll position and the inherited styles of its source', async () => {
  addCss('#app { --mark: "x"; text-shadow: 1px 1px red } b::before { content: var(--mark) }');
  await render(
    <Source>
      <Box id="card" style={{ overflow: 'auto' }}>
        <b style={{ display: 'block', height: 500 }} />
      </Box>
    </Source>,
  );
  $('card').scrollTop = 120;
  await carry(mouse, [450, 200], [120, 150]);
  const look = (element) => [
    element.scrollTop,
    getComputedStyle(element).textShadow,
    getComputedStyle(element).getPropertyValue('--mark'),
  ];
  await expect(() => look(previewElement()), look($('card')));
  await mouse.up();
});

test("Preview: the app's own shows once, after its source has moved or suspended", async () => {
  const never = new Promise(() => {});
  const Waiting = () => {
    throw never;
  };
  const view = (ids, isWaiting) => (
    <Suspense>
      {ids.map((id) => (id === 'card' ? <Source key={id} preview={<b>One</b>} /> : <p key={id} />))}
      {isWaiting && <Waiting />}
    </Suspense>
  );
  await render(view(['card', 'other']));
  await carry(mouse, [450, 200]);
  await render(view(['other', 'card']));
  await render(view(['other', 'card'], true));
  await render(view(['other', 'card']));
  await expect(() => previewElement().textContent, 'One');
  await mouse.up();
});
