import { createResponder, Drag, Hover, Press, Swipe, useDrag, useHotkeys } from 'react-responders';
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
  sayBy,
  secondFinger,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../kit.jsx';

const end = ({ diffX, diffY, canceled, pointerType }) =>
  log.push(
    `${canceled ? 'canceled' : 'end'} ${Math.round(diffX)},${Math.round(diffY)} ${pointerType}`,
  );
const list = (children) => (
  <Box id="list" at={[0, 0, 600, 400]} style={{ overflow: 'auto' }}>
    {children}
  </Box>
);
const tall = <div style={{ height: 2000 }} />;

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

const directions = {
  onSwipeLeft: sayBy('left'),
  onSwipeRight: sayBy('right'),
  onSwipeUp: sayBy('up'),
  onSwipeDown: sayBy('down'),
  onSwipeEnd: say('end'),
};

testEach([mouse, touch], 'Swipe: it names each direction', async (device) => {
  await render(
    <Swipe {...directions}>
      <Box at={[100, 100, 400, 400]} />
    </Swipe>,
  );
  for (const [name, to] of Object.entries({
    left: [150, 310],
    right: [450, 290],
    up: [300, 150],
    down: [310, 450],
  })) {
    await device.drag([300, 300], to);
    await expectLog(`${name} ${device.name}`, 'end');
  }
});

test('Swipe: distance or speed is enough, and with neither it only ends', async () => {
  for (const [props, pause, ...fired] of [
    [{}, 200],
    [{ minDistance: 30 }, 200, 'right mouse'],
    [{ minVelocity: 0.01 }, 0, 'right mouse'],
  ]) {
    await render(
      <Swipe {...directions} {...props}>
        <Box />
      </Swipe>,
    );
    await mouse.down(150, 150);
    await mouse.move(190, 150, 4);
    await wait(pause);
    await mouse.up();
    await expectLog(...fired, 'end');
  }
});

const Zoom = createResponder({
  displayName: 'Zoom',
  active: ['wheel'],
  on: {
    wheel(event, context, target) {
      event.preventDefault();
      context.emit('onZoom', context.describe(event, target));
    },
  },
});

test('createResponder: an active listener can prevent scrolling, and goes with the last responder', async () => {
  await render(
    list(
      <State initial>
        {(on, set) =>
          on ? <Zoom onZoom={(event) => (log.push(event.type), set(false))}>{tall}</Zoom> : tall
        }
      </State>,
    ),
  );
  await mouse.move(150, 150);
  await mouse.wheel(100);
  await expect(() => [log, $('list').scrollTop], [['zoom'], 0]);
  await wait(600);
  await mouse.move(160, 160);
  await mouse.wheel(100);
  await expect(() => $('list').scrollTop > 0, true);
});
