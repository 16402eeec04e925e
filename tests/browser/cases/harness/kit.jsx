// The kit's own input, heard by plain listeners.
import {
  $,
  Box,
  expect,
  expectLog,
  fingers,
  keys,
  log,
  mouse,
  pen,
  testEach,
  render,
  secondFinger,
  test,
  thirdFinger,
  touch,
  warnings,
} from '../../kit.jsx';

test('Kit: three fingers move in one touch event', ['touch', 'fingers'], async () => {
  const onTouchMove = ({ changedTouches }) =>
    log.push(Array.from(changedTouches, ({ clientX }) => Math.round(clientX)).join());
  await render(<Box at={[0, 0, 700, 400]} style={{ touchAction: 'none' }} {...{ onTouchMove }} />);
  await touch.down(100, 100);
  await secondFinger.down(200, 100);
  await thirdFinger.down(300, 100);
  await fingers.move(
    [
      [180, 100],
      [300, 100],
      [420, 100],
    ],
    2,
  );
  for (const finger of [touch, secondFinger, thirdFinger]) await finger.up();
  await expectLog('140,250,360', '180,300,420');
});

test('Kit: text is typed, and named keys arrive by their names', async () => {
  const names = ['Home', 'Delete', 'End', 'Backspace', 'PageUp', 'PageDown'];
  await render(<input id="field" autoFocus />);
  await keys.type('xA b+y');
  $('field').addEventListener('keydown', (event) => log.push(event.key));
  await keys.press(...names);
  await expectLog(...names);
  await expect(() => $('field').value, 'A b+');
});

test('Kit: Meta arrives by its name', ['metaKey'], async () => {
  await render(<input autoFocus onKeyDown={(event) => log.push(event.key)} />);
  await keys.press('Meta');
  await expectLog('Meta');
});

testEach([mouse, touch, pen], 'Kit: a flick presses, moves and releases', async (device) => {
  const note = ({ type, clientX, pointerType }) => log.push(`${type} ${clientX} ${pointerType}`);
  await render(<Box style={{ touchAction: 'none' }} onPointerDown={note} onPointerUp={note} />);
  await device.flick([110, 150], [190, 150]);
  await expectLog(`pointerdown 110 ${device.name}`, `pointerup 190 ${device.name}`);
});

test('Kit: warnings are collected', async () => {
  console.warn('mind', 'this');
  await expect(() => warnings, ['mind this']);
});
