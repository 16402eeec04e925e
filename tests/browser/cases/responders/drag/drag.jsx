import { Drag, Hover, Press, Swipe } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  pen,
  render,
  say,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { end, list, tall } from '../../../scenes.jsx';

testEach(
  [mouse, touch, pen],
  'Drag: it follows beyond the element, with no CSS',
  async (device) => {
    let moved = 0;
    await render(
      <Drag
        onDragStart={say('start')}
        onDragChange={say('change')}
        onDragMove={(event) => (moved += event.deltaX)}
        onDragEnd={end}
      >
        <Box id="a" />
      </Drag>,
    );
    const style = $('a').style.cssText;
    await device.drag([150, 150], [450, 250]);
    await expectLog('start', 'change true', `end 300,100 ${device.name}`, 'change false');
    await expect(() => [Math.round(moved), $('a').style.cssText], [300, style]);
  },
);

test('Drag: below the threshold a child clicks; past it, only its own click is swallowed', async () => {
  await render(
    <Drag onDragEnd={end} threshold={10}>
      <Box>
        <Press onPress={say('press')}>
          <Box as="a" href="#a" onClick={say('click')} />
        </Press>
      </Box>
    </Drag>,
  );
  await mouse.drag([150, 150], [158, 150], 4);
  await expectLog('click', 'press');
  await mouse.drag([120, 150], [180, 150]);
  await expectLog('end 60,0 mouse');
  await mouse.tap(150, 150);
  await expectLog('click', 'press');
});

test('Drag: ownership ends press and hover, starts nothing, and then lets hover resume', async () => {
  await render(
    <>
      <Drag onDragEnd={end}>
        <Hover onHoverChange={say('hover')}>
          <Press onPressChange={say('pressed')} onPress={say('press')}>
            <Box />
          </Press>
        </Hover>
      </Drag>
      <Hover onHoverStart={say('other')}>
        <Box at={[300]} />
      </Hover>
    </>,
  );
  await mouse.down(150, 150);
  await expectLog('hover true', 'pressed true');
  await mouse.move(350, 150, 2);
  await mouse.move(170, 150);
  await mouse.up();
  await mouse.move(172, 150);
  await expectLog('hover false', 'pressed false', 'end 20,0 mouse', 'hover true');
});

test('Drag: without claimOwnership, a press goes on', async () => {
  await render(
    <Drag claimOwnership={false} onDragStart={say('start')}>
      <Press onPressChange={say('pressed')}>
        <Box />
      </Press>
    </Drag>,
  );
  await mouse.down(120, 150);
  await mouse.move(180, 150, 2);
  await expectLog('pressed true', 'start');
  await mouse.up();
  await expectLog('pressed false');
});

test('Drag: the other axis scrolls', ['touchScroll'], async () => {
  await render(
    list(
      <Drag axis="x" onDragEnd={end}>
        {tall}
      </Drag>,
    ),
  );
  await touch.drag([100, 300], [300, 240]);
  await expectLog('end 200,0 touch');
  await expect(() => $('list').scrollTop, 0);
  await touch.drag([100, 300], [100, 100]);
  await expect(() => [log, $('list').scrollTop > 0], [[], true]);
});

test("Drag: the user's own touch-action decides what pans", ['touchScroll'], async () => {
  await render(
    list(
      <Drag>
        <div style={{ height: 2000, touchAction: 'pan-y' }} />
      </Drag>,
    ),
  );
  await touch.drag([100, 300], [100, 100]);
  await expect(() => $('list').scrollTop > 0, true);
});

test('Drag: it selects no text, and is not lost to a link or an image', async () => {
  const pixel = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
  await render(
    <Drag onDragEnd={end}>
      <Box at={[0, 0, 400, 400]}>
        Some words to select, and some more
        <Box as="a" href="#a" />
        <Box as="img" src={pixel} at={[250]} />
      </Box>
    </Drag>,
  );
  for (const [x, y] of [
    [5, 8],
    [150, 150],
    [300, 150],
  ])
    await mouse.drag([x, y], [x + 90, y], 15);
  await expectLog(...Array(3).fill('end 90,0 mouse'));
  await expect(() => [String(getSelection()), location.hash], ['', '']);
});

test('Drag: of nested ones the innermost drags, and of a Drag and a Swipe the direction decides', async () => {
  await render(
    <Swipe axis="y" onSwipeEnd={say('swipe')}>
      <Drag onDragEnd={say('outer')}>
        <Drag axis="x" onDragEnd={say('inner')}>
          <Box />
        </Drag>
      </Drag>
    </Swipe>,
  );
  await mouse.drag([150, 150], [250, 170]);
  await mouse.drag([150, 150], [170, 250]);
  await expectLog('inner', 'swipe');
});

test('Drag: each arrow key along the axis is a whole drag', async () => {
  await render(
    <Drag axis="x" keyboardStep={4} onDragEnd={end}>
      <Box id="a" tabIndex={0}>
        <input id="b" />
      </Box>
    </Drag>,
  );
  $('a').focus();
  await keys.press('ArrowRight', 'ArrowDown', 'ArrowLeft');
  $('b').focus();
  await keys.press('ArrowLeft');
  await expectLog('end 4,0 keyboard', 'end -4,0 keyboard');
});

test('Drag: velocity is recent, so a pause before the release gives none', async () => {
  let fastest = 0;
  await render(
    <Drag
      onDragMove={(event) => (fastest = Math.max(fastest, event.velocityX))}
      onDragEnd={(event) => log.push(event.velocityX)}
    >
      <Box />
    </Drag>,
  );
  await mouse.down(150, 150);
  await mouse.move(450, 150, 10);
  await wait(200);
  await mouse.up();
  await expect(() => [fastest > 0, log], [true, [0]]);
});
