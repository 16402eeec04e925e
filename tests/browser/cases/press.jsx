import { createPortal } from 'react-dom';
import { Press, usePress } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  mouse,
  pen,
  render,
  say,
  sayBy,
  secondFinger,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../kit.jsx';

const told = { onPressStart: say('start'), onPressEnd: say('end'), onPress: sayBy('press') };
const still = { touchAction: 'none' };

testEach([mouse, touch, pen], 'Press: start, change, end, change, press', async (device) => {
  await render(
    <Press {...told} onPressChange={say('change')}>
      <Box as="button" />
    </Press>,
  );
  await device.tap(150, 150);
  await expectLog('start', 'change true', 'end', 'change false', `press ${device.name}`);
});

test('Press: an event is plain data', async () => {
  let seen;
  await render(
    <Press onPress={(event) => (seen = event)}>
      <Box id="a">
        <Box at={[120, 120, 60, 60]} />
      </Box>
    </Press>,
  );
  await keys.down('Shift');
  await mouse.tap(150, 160);
  await keys.up('Shift');
  await expect(
    () =>
      seen && [
        seen.type,
        seen.target.id,
        seen.shiftKey,
        seen.altKey,
        seen.clientX,
        seen.pageY,
        seen.x,
        seen.y,
      ],
    ['press', 'a', true, false, 150, 160, 150, 160],
  );
  await expect(
    () => Object.keys(seen).sort().join(' '),
    'altKey clientX clientY ctrlKey metaKey pageX pageY pointerType screenX screenY shiftKey target timeStamp type x y',
  );
});

testEach([mouse, touch], 'Press: a held pointer may stray, leave and come back', async (device) => {
  await render(
    <Press {...told} pressRetentionOffset={{ right: 60 }}>
      <Box style={still} />
    </Press>,
  );
  await device.down(150, 150);
  await device.move(255, 150, 3);
  await expectLog('start');
  await device.move(300, 150);
  await expectLog('end');
  await device.move(150, 215);
  await device.up();
  await expectLog('start', 'end', `press ${device.name}`);
  await device.drag([150, 150], [150, 230]);
  await expectLog('start', 'end');
});

test('Press: onPressMove follows only a held pointer', async () => {
  await render(
    <Press onPressMove={(event) => log.push(event.clientX)}>
      <Box />
    </Press>,
  );
  await mouse.move(120, 150);
  await mouse.drag([130, 150], [170, 150], 2);
  await expectLog(150, 170);
});

test('Press: retention counts the area as it was and as it is', async () => {
  await render(
    <State initial={false}>
      {(down, set) => (
        <Press {...told} onPressChange={set} pressRetentionOffset={0}>
          <Box at={down ? [300, 100, 50, 50] : []} />
        </Press>
      )}
    </State>,
  );
  await mouse.tap(190, 190);
  await expectLog('start', 'end', 'press mouse');
  await mouse.drag([190, 190], [320, 120], 1);
  await expectLog('start', 'end', 'press mouse');
});

testEach(
  [mouse, touch],
  "Press: the browser's hit counts, far outside the rectangle too",
  async (device) => {
    await render(
      <Press {...told}>
        <Box style={still}>
          <Box at={[400, 100]} />
        </Box>
      </Press>,
    );
    await device.drag([410, 150], [480, 150], 2);
    await expectLog('start', 'end', `press ${device.name}`);
  },
);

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

test('Press: only the primary button presses, and a menu cancels it', ['rightClick'], async () => {
  await render(
    <Press {...told} onContextMenu={sayBy('menu')} preventContextMenu>
      <Box onContextMenu={(event) => log.push(`prevented ${event.defaultPrevented}`)} />
    </Press>,
  );
  await mouse.tap(150, 150, { button: 1 });
  await mouse.tap(150, 150, { button: 2 });
  await expectLog('prevented true', 'menu mouse');
  await mouse.down(150, 150);
  await mouse.tap(150, 150, { button: 2 });
  await mouse.up();
  await expectLog('start', 'prevented true', 'end', 'menu mouse');
});

test('Press: with a second button held, it presses once', ['devtools'], async () => {
  await render(
    <Press {...told}>
      <Box />
    </Press>,
  );
  await mouse.down(150, 150);
  await mouse.down(150, 150, { button: 1 });
  await mouse.up();
  await mouse.up({ button: 1 });
  await expectLog('start', 'end', 'press mouse');
});

test('Press: a natively disabled control does not, also when disabled mid-press', async () => {
  await render(
    <Press {...told}>
      <Box as="button" id="a">
        <Box as="span" />
      </Box>
    </Press>,
  );
  await mouse.down(150, 150);
  $('a').disabled = true;
  await expectLog('start', 'end');
  await mouse.up();
  await mouse.tap(150, 150);
  await expectLog();
});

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

test('Press: down on an inner one and up on the outer presses neither', async () => {
  await render(
    <Press onPress={say('outer')}>
      <Box at={[50, 50, 400, 400]}>
        <Press onPress={say('inner')}>
          <Box />
        </Press>
      </Box>
    </Press>,
  );
  await mouse.drag([150, 150], [350, 350]);
  await expectLog();
});

test('Press: each of several targets presses, and a portal does not', async () => {
  await render(
    <Press onPress={(event) => log.push(event.target.id)}>
      <Box id="a">{createPortal(<Box at={[500]} />, document.body)}</Box>
      <Box id="b" at={[300]} />
    </Press>,
  );
  for (const x of [150, 350, 550]) await mouse.tap(x, 150);
  await expectLog('a', 'b');
});

test('Press: only a scroll that moves the target cancels', async () => {
  const list = (id, left, children) => (
    <Box id={id} at={[left, 0, 300, 300]} style={{ overflow: 'auto' }}>
      {children}
      <div style={{ height: 900 }} />
    </Box>
  );
  await render(
    <>
      {list(
        'own',
        0,
        <Press {...told}>
          <div style={{ height: 250 }} />
        </Press>,
      )}
      {list('other', 400)}
    </>,
  );
  await mouse.down(150, 150);
  $('other').scrollTop = 10;
  await expectLog('start');
  $('own').scrollTop = 10;
  await expectLog('end');
  await mouse.up();
  await expectLog();
});

test(
  'Press: a touch that scrolls, or is cancelled, does not press',
  ['touchScroll', 'devtools'],
  async () => {
    await render(
      <Box at={[0, 0, 400, 400]} style={{ overflow: 'auto' }}>
        <Press {...told}>
          <div style={{ height: 2000 }} />
        </Press>
      </Box>,
    );
    await touch.down(150, 150);
    await touch.cancel();
    await touch.drag([150, 300], [150, 100]);
    await expectLog('start', 'end', 'start', 'end');
  },
);

test('Press: a native drag cancels', ['devtools'], async () => {
  await render(
    <Press {...told}>
      <Box as="a" href="#a" />
    </Press>,
  );
  await mouse.drag([120, 150], [180, 150]);
  await expectLog('start', 'end');
});

test('Press: the window losing focus cancels', async () => {
  await render(
    <>
      <Press {...told}>
        <Box as="button" />
      </Press>
      <iframe id="frame" />
    </>,
  );
  await mouse.down(150, 150);
  $('frame').contentWindow.focus();
  await expectLog('start', 'end');
  await mouse.up();
  await expectLog();
});

test('Press: fingers on different targets are independent', ['touch'], async () => {
  await render(
    <>
      <Press onPress={sayBy('a')}>
        <Box style={still} />
      </Press>
      <Press onPress={sayBy('b')}>
        <Box at={[300]} style={still} />
      </Press>
    </>,
  );
  await touch.down(150, 150);
  await secondFinger.tap(350, 150);
  await expectLog('b touch');
  await touch.up();
  await expectLog('a touch');
});

test(
  'Press: a second finger or a move cancels the long press, not the press',
  ['touch'],
  async () => {
    await render(
      <Press onPress={sayBy('press')} onLongPress={say('long')}>
        <Box style={still} />
      </Press>,
    );
    await touch.down(120, 150);
    await secondFinger.down(180, 150);
    await wait(550);
    await secondFinger.up();
    await touch.up();
    await expectLog('press touch');
    await touch.down(120, 150);
    await touch.move(160, 150);
    await wait(550);
    await touch.up();
    await expectLog('press touch');
    await touch.down(120, 150);
    await expectLog('long');
    await touch.up();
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
