import { Press, test } from '../../../forms.jsx';
import {
  $,
  Box,
  expectLog,
  log,
  mouse,
  render,
  say,
  sayBy,
  secondFinger,
  touch,
  wait,
} from '../../../kit.jsx';

const told = { onPressStart: say('start'), onPressEnd: say('end'), onPress: sayBy('press') };

const still = { touchAction: 'none' };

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
