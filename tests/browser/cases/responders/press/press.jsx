import { createPortal } from 'react-dom';
import { Press, test, testEach } from '../../../forms.jsx';
import {
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  pen,
  render,
  say,
  sayBy,
  State,
  touch,
} from '../../../kit.jsx';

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
    'altKey clientX clientY ctrlKey metaKey pageX pageY pointerType pressCount screenX screenY shiftKey target timeStamp type x y',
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
