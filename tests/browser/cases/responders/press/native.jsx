import { usePress } from 'react-responders';
import { Press, test, testEach } from '../../../forms.jsx';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  touch,
  wait,
} from '../../../kit.jsx';

const told = { onPressStart: say('start'), onPressEnd: say('end'), onPress: sayBy('press') };

testEach(
  [mouse, touch],
  'Press: a button that swaps its icon still presses and submits once',
  async (device) => {
    function Button() {
      const pressed = usePress();
      return (
        <Press onPress={sayBy('press')}>
          <Box as="button">
            <Box as="span" key={pressed} />
          </Box>
        </Press>
      );
    }
    await render(
      <form onSubmit={(event) => (event.preventDefault(), log.push('submit'))}>
        <Button />
      </form>,
    );
    await device.down(150, 150);
    await wait(50);
    await device.up();
    await expect(() => [...log].sort(), [`press ${device.name}`, 'submit']);
  },
);

testEach(
  [mouse, touch],
  'Press: a label with its input presses once and checks it',
  async (device) => {
    await render(
      <Press onPress={sayBy('press')}>
        <Box as="label">
          <input id="a" type="checkbox" />
        </Box>
      </Press>,
    );
    await device.tap(170, 170);
    await expectLog(`press ${device.name}`);
    await expect(() => $('a').checked, true);
  },
);

test(
  'Press: a tap does not click what its onPress uncovered, and moved focus stays',
  ['touch'],
  async () => {
    const closer = (open, set) =>
      open && (
        <Press onPress={() => (set(false), $('field').focus())}>
          <Box as="button" />
        </Press>
      );
    await render(
      <>
        <Press onPress={say('ghost')}>
          <Box as="button" onClick={say('ghost click')} />
        </Press>
        <State initial>{closer}</State>
        <input id="field" />
      </>,
    );
    await touch.tap(150, 150);
    await expectFocus('field');
    await expectLog();
  },
);

testEach([mouse, touch], 'Press: preventFocusOnPress leaves focus where it was', async (device) => {
  await render(
    <>
      <input id="field" autoFocus />
      <Press onPress={sayBy('press')} preventFocusOnPress>
        <Box tabIndex={0} />
      </Press>
      <Press>
        <Box id="b" at={[300]} tabIndex={0} />
      </Press>
    </>,
  );
  await device.tap(150, 150);
  await expectLog(`press ${device.name}`);
  await expectFocus('field');
  await device.tap(350, 150);
  await expectFocus('b');
});

test('Press: a link is followed with a modifier key, or with preventDefault off', async () => {
  window.addEventListener(
    'click',
    (event) => (log.push(`prevented ${event.defaultPrevented}`), event.preventDefault()),
  );
  await render(
    <>
      <Press>
        <Box as="a" href="#a" />
      </Press>
      <Press preventDefault={false}>
        <Box as="a" href="#b" at={[300]} />
      </Press>
    </>,
  );
  await mouse.tap(150, 150);
  await mouse.tap(350, 150);
  await keys.down('Shift');
  await mouse.tap(150, 150);
  await keys.up('Shift');
  await expectLog('prevented true', 'prevented false', 'prevented false');
});

testEach(
  [mouse, touch],
  'Press: stopPropagation stops its native events at the target',
  async (device) => {
    await render(
      <div id="outer">
        <Press onPress={sayBy('press')} stopPropagation>
          <Box />
        </Press>
      </div>,
    );
    for (const type of [
      'pointerdown',
      'mousedown',
      'touchstart',
      'pointerup',
      'mouseup',
      'touchend',
      'click',
    ])
      $('outer').addEventListener(type, say(type));
    await device.tap(150, 150);
    await expectLog(`press ${device.name}`);
  },
);

test("Press: other code's stopPropagation, of any kind, does not break it", async () => {
  await render(
    <>
      {['a', 'b', 'c'].map((id, index) => (
        <Press key={id} {...told}>
          <Box id={id} at={[100 + index * 150]}>
            <Box at={[100 + index * 150]} />
          </Box>
        </Press>
      ))}
    </>,
  );
  for (const type of ['pointerdown', 'pointerup', 'click']) {
    $('a').addEventListener(type, (event) => event.stopPropagation());
    $('b').addEventListener(type, (event) => event.stopPropagation(), true);
    $('c').addEventListener(type, (event) => event.stopImmediatePropagation());
  }
  for (const x of [150, 300, 450]) {
    await mouse.tap(x, 150);
    await expectLog('start', 'end', 'press mouse');
  }
});

for (const remover of ['onPress', 'onClick']) {
  for (const key of [undefined, 'Enter', ' ']) {
    test(`Press: onClick and onPress both run when ${remover} unmounts it (${JSON.stringify(key ?? 'mouse')})`, async () => {
      const handler = (name, set) => () => (log.push(name), name === remover && set(false));
      await render(
        <State initial>
          {(open, set) =>
            open && (
              <Press onPress={handler('onPress', set)}>
                <Box as="button" autoFocus onClick={handler('onClick', set)} />
              </Press>
            )
          }
        </State>,
      );
      await (key ? keys.press(key) : mouse.tap(150, 150));
      await expectLog('onClick', 'onPress');
    });
  }
}
