import { Drag, Hover, Press, useDrag, useHotkeys } from 'react-responders';
import {
  Box,
  expectLog,
  keys,
  mouse,
  render,
  say,
  secondFinger,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { end, list } from '../../../scenes.jsx';

test('Drag: Escape cancels it, and neither a hotkey nor a click follows', async () => {
  function Page() {
    useHotkeys({ Escape: say('hotkey') });
    return (
      <Drag onDragEnd={end}>
        <Box onClick={say('click')} />
      </Drag>
    );
  }
  await render(<Page />);
  await mouse.down(120, 150);
  await mouse.move(180, 150, 2);
  await keys.press('Escape');
  await mouse.up();
  await expectLog('canceled 60,0 mouse');
});

testEach([mouse, touch], 'Drag: it survives the removal of the grabbed child', async (device) => {
  function Card() {
    return (
      <Drag onDragEnd={end}>
        <div style={{ height: 2000 }}>{!useDrag() && <Box />}</div>
      </Drag>
    );
  }
  await render(list(<Card />));
  await device.down(150, 190);
  await device.move(150, 160);
  await wait(50);
  await device.move(150, 40, 4);
  await device.up();
  await expectLog(`end 0,-150 ${device.name}`);
});

test('Drag: a second finger neither moves it nor presses', ['touch'], async () => {
  await render(
    <>
      <Drag onDragEnd={end}>
        <Box />
      </Drag>
      <Press onPressStart={say('press')}>
        <Box at={[400, 300]} />
      </Press>
    </>,
  );
  await touch.down(150, 150);
  await touch.move(200, 150, 2);
  await secondFinger.tap(450, 350);
  await secondFinger.drag([120, 120], [120, 190], 2);
  await touch.up();
  await expectLog('end 50,0 touch');
});

test('Drag: pointercancel cancels it', ['devtools'], async () => {
  await render(
    <Drag onDragEnd={end}>
      <Box />
    </Drag>,
  );
  await touch.down(150, 150);
  await touch.move(250, 150, 2);
  await touch.cancel();
  await expectLog('canceled 100,0 touch');
});

test('Drag: a context menu cancels it', ['rightClick'], async () => {
  await render(
    <Drag onDragEnd={end}>
      <Box onContextMenu={(event) => event.preventDefault()} />
    </Drag>,
  );
  await mouse.down(120, 150);
  await mouse.move(180, 150, 2);
  await mouse.tap(180, 150, { button: 2 });
  await mouse.up();
  await expectLog('canceled 60,0 mouse');
});

test('Drag: a release outside the window, or over a frame, ends it', ['devtools'], async () => {
  await render(
    <>
      <Drag onDragEnd={end}>
        <Box />
      </Drag>
      <Box as="iframe" at={[300]} />
    </>,
  );
  await mouse.drag([150, 150], [950, 150]);
  await mouse.drag([150, 150], [350, 150]);
  await expectLog('end 800,0 mouse', 'end 200,0 mouse');
});

test('Drag: unmounting it cancels and releases ownership', async () => {
  const view = (drag) => (
    <>
      {drag}
      <Hover onHoverStart={say('hover')}>
        <Box at={[400]} />
      </Hover>
    </>
  );
  await render(
    view(
      <Drag onDragEnd={end}>
        <Box />
      </Drag>,
    ),
  );
  await mouse.down(150, 150);
  await mouse.move(250, 150, 2);
  await render(view(null));
  await mouse.move(450, 150);
  await mouse.up();
  await expectLog('canceled 100,0 mouse', 'hover');
});
