// A press beside scrolling, and beside other code that drags or clicks.
import { useFocusVisible } from 'react-responders';
import { Focus, Press, test, testEach } from '../../../forms.jsx';
import {
  $,
  Box,
  devtools,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  touch,
  wait,
} from '../../../kit.jsx';
import { list, tall, Watch } from '../../../scenes.jsx';

const press = (child, props) => (
  <Press onPress={say('press')} {...props}>
    {child}
  </Press>
);

testEach(
  [mouse, touch],
  'Clicks: a target that other code drags along is not pressed',
  async (device) => {
    const follow = ({ buttons, clientX, currentTarget }) => {
      if (buttons) currentTarget.style.left = `${clientX - 50}px`;
    };
    await render(press(<Box as="button" style={{ touchAction: 'none' }} onPointerMove={follow} />));
    await device.drag([150, 150], [230, 150], 4);
    await expectLog();
    await device.tap(230, 150);
    await expectLog('press');
  },
);

test('Clicks: a click that is swallowed on its way in presses only if the pointer kept still', async () => {
  await render(press(<Box as="button" />));
  document.addEventListener('click', (event) => event.stopPropagation(), true);
  await mouse.drag([120, 150], [170, 150]);
  await expectLog();
  await mouse.drag([150, 150], [153, 150], 1);
  await expectLog('press');
});

test('Clicks: a target that only moves on being pressed did not follow', async () => {
  await render(
    <State initial={false}>
      {(pressed, set) =>
        press(<Box as="button" at={[pressed ? 110 : 100, 100]} />, { onPressChange: set })
      }
    </State>,
  );
  await mouse.drag([150, 150], [162, 150], 3);
  await expectLog('press');
});

test('Clicks: a scrollbar is no press and no long press', async () => {
  await render(
    <>
      <style>
        {'::-webkit-scrollbar { width: 20px } ::-webkit-scrollbar-thumb { background: gray }'}
      </style>
      {press(
        <Box id="card" tabIndex={0} at={[100, 100, 200, 200]} style={{ overflowY: 'scroll' }}>
          {tall}
        </Box>,
        {
          delayLongPress: 50,
          onLongPress: say('long'),
        },
      )}
    </>,
  );
  await expect(() => $('card').clientWidth < 200, true);
  await mouse.down(295, 280);
  await wait(100);
  await mouse.up();
  await expectLog();
});

test(
  'Clicks: a touch that stops a gliding list presses no row',
  ['touchScroll', 'devtools'],
  async () => {
    await render(
      list(press(<div tabIndex={0} style={{ height: 90_000 }} />, { onPressStart: say('start') })),
    );
    let timestamp = Date.now() / 1000;
    const send = (type, y) => {
      timestamp += 0.016;
      return devtools('Input.dispatchTouchEvent', {
        type,
        timestamp,
        touchPoints: y ? [{ x: 300, y }] : [],
      });
    };
    await send('touchStart', 390);
    for (const y of [300, 200, 100, 10]) await send('touchMove', y);
    await send('touchEnd');
    const released = $('list').scrollTop;
    while ($('list').scrollTop < released + 100) await new Promise(requestAnimationFrame);
    log.length = 0;
    await touch.tap(300, 200);
    await expectLog();
    await wait(400);
    await touch.tap(300, 200);
    await expectLog('start', 'press');
  },
);

test("Clicks: the page's handlers see Space before its default is prevented", async () => {
  const look = (event) => log.push(`prevented ${event.defaultPrevented}`);
  await render(
    <>
      {press(<div id="own" tabIndex={0} onKeyDown={look} />)}
      {tall}
    </>,
  );
  window.addEventListener('keydown', look);
  $('own').focus();
  await keys.press(' ');
  await expectLog('prevented false', 'prevented false', 'press');
  await expect(() => scrollY, 0);
});

test('Clicks: a click that other code makes for a held key presses once', async () => {
  function clickForKey(event) {
    event.currentTarget.click();
    event.preventDefault();
  }
  await render(press(<div id="item" role="menuitem" tabIndex={-1} onKeyDown={clickForKey} />));
  $('item').focus();
  await keys.press('Enter', ' ');
  await expectLog('press', 'press');
});

test('Clicks: a key whose keyup never comes blocks no later press', async () => {
  await render(press(<Box id="own" tabIndex={0} />));
  $('own').focus();
  $('own').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  await mouse.tap(150, 150);
  await expectLog('press');
});

test('Clicks: a press has the modifiers of its end, and a long press the time that it fired', async () => {
  let startedAt;
  await render(
    press(<Box as="button" />, {
      delayLongPress: 200,
      onPressStart: (event) => (startedAt = event.timeStamp),
      onLongPress: (event) => log.push(`long ${event.timeStamp - startedAt >= 199}`),
      onPress: (event) => log.push(`shift ${event.shiftKey}`),
    }),
  );
  await mouse.down(150, 150);
  await expectLog('long true');
  await keys.down('Shift');
  await mouse.up();
  await keys.up('Shift');
  await expectLog('shift true');
});

test('Clicks: a press that the release of Meta ends has Meta', ['metaKey'], async () => {
  await render(
    press(<div id="own" tabIndex={0} />, { onPress: (event) => log.push(`meta ${event.metaKey}`) }),
  );
  $('own').focus();
  await keys.down('Meta');
  await keys.down('Enter');
  await keys.up('Meta');
  await expectLog('meta true');
  await keys.up('Enter');
  await expectLog();
});

test('Clicks: pointer events that a script makes up for a key do not hide the ring', async () => {
  const makeUp = (type) => (event) => {
    if (event.key === 'Enter')
      event.target.dispatchEvent(new PointerEvent(type, { bubbles: true, isPrimary: true }));
  };
  await render(
    <Watch hook={useFocusVisible} name="ring">
      <Focus>
        <button onKeyDown={makeUp('pointerdown')} onKeyUp={makeUp('pointerup')} />
      </Focus>
    </Watch>,
  );
  await keys.press('Tab', 'Enter');
  await expectLog('ring true');
});
