// Records what Chromium sends for each gesture, and compares the testing kit's events with it.
import { Drag } from 'react-responders';
import * as kit from 'react-responders/testing';
import { $, Box, expect, keys, mouse, pen, render, test, touch, wait } from '../../kit.jsx';

// Capture events are left out: jsdom has no pointer capture for them to report on.
const TYPES = [
  ...['pointer', 'mouse'].flatMap((family) =>
    ['over', 'enter', 'down', 'move', 'up', 'out', 'leave'].map((name) => family + name),
  ),
  ...'pointercancel touchstart touchmove touchend click dblclick keydown keypress keyup focusin focusout'.split(
    ' ',
  ),
];
const FIELDS = [
  'type',
  'bubbles',
  'pointerType',
  'isPrimary',
  'button',
  'buttons',
  'detail',
  'key',
  'code',
  'clientX',
  'clientY',
];

/** The events that the elements under test get during `act`, each as a line. */
async function record(view, act) {
  const lines = [];
  const note = (event) => {
    if ($('outer').contains(event.target))
      lines.push([event.target.id, ...FIELDS.map((name) => event[name])].join(' '));
  };
  await render(<div key={Math.random()}>{view}</div>);
  for (const type of TYPES) document.addEventListener(type, note, true);
  await act();
  await wait(400);
  for (const type of TYPES) document.removeEventListener(type, note, true);
  return lines;
}

function compare(name, view, real, played) {
  test(`Testing kit: ${name} is what Chromium sends`, ['devtools'], async () => {
    const wanted = await record(view, real);
    await mouse.move(780, 20);
    const got = await record(view, () => played($('a')));
    const at = wanted.findIndex((line, index) => line !== got[index]);
    await expect(
      () => [wanted.length > 0, at < 0 ? got.slice(wanted.length) : got.slice(at, at + 2)],
      [true, at < 0 ? [] : wanted.slice(at, at + 2)],
    );
  });
}

const scene = (props) => (
  <Box id="outer" at={[0, 100, 600, 400]}>
    <Box as="button" id="a" at={[100, 100, 400, 400]} {...props} />
  </Box>
);
const prevent = (event) => event.preventDefault();

for (const device of [mouse, touch, pen]) {
  const options = { pointerType: device.name };
  const tap = () => device.tap(300, 300);
  const playPress = (element) => kit.press(element, options);
  compare(`a ${device.name} press`, scene(), tap, playPress);
  compare(
    `a ${device.name} press with pointerdown prevented`,
    scene({ onPointerDown: prevent }),
    tap,
    playPress,
  );
  compare(
    `a ${device.name} press with mousedown prevented`,
    scene({ onMouseDown: prevent }),
    tap,
    playPress,
  );
  compare(
    `a ${device.name} longPress`,
    scene(),
    async () => (await device.down(300, 300), await wait(520), device.up()),
    (element) => kit.longPress(element, options),
  );
  compare(
    `a ${device.name} drag`,
    <Drag claimOwnership={false}>{scene()}</Drag>,
    () => device.drag([300, 300], [400, 350]),
    (element) => kit.drag(element, { ...options, by: { x: 100, y: 50 } }),
  );
  compare(
    `a ${device.name} swipe`,
    <Drag claimOwnership={false}>{scene()}</Drag>,
    () => device.drag([300, 300], [150, 300]),
    (element) => kit.swipe(element, 'left', options),
  );
  compare(
    `a ${device.name} doublePress`,
    scene(),
    async () => (await tap(), device.tap(300, 300, { count: 2 })),
    (element) => kit.doublePress(element, options),
  );
}

for (const device of [mouse, pen]) {
  const options = { pointerType: device.name };
  compare(
    `a ${device.name} hover`,
    scene(),
    () => device.move(300, 300),
    (element) => kit.hover(element, options),
  );
  compare(
    `a ${device.name} unhover`,
    scene(),
    async () => (await device.move(300, 300), device.move(0, 0)),
    async (element) => (await kit.hover(element, options), kit.unhover(element, options)),
  );
}

for (const [name, props, key] of [
  ['button', {}, 'Enter'],
  ['link', { as: 'a', href: '#a', onClick: prevent }, 'Enter'],
  ['checkbox', { as: 'input', type: 'checkbox' }, ' '],
  ['div', { as: 'div', tabIndex: 0 }, 'Enter'],
  ['button with keydown prevented', { onKeyDown: prevent }, 'Enter'],
]) {
  compare(
    `a key on a ${name}`,
    scene(props),
    () => ($('a').focus(), keys.press(key)),
    (element) => kit.press(element, { pointerType: 'keyboard' }),
  );
}

compare(
  'a virtual press',
  scene(),
  () => $('a').click(),
  (element) => kit.press(element, { pointerType: 'virtual' }),
);
