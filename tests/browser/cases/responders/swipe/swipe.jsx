import { Swipe } from 'react-responders';
import {
  Box,
  expectLog,
  mouse,
  render,
  say,
  sayBy,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';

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
    if (pause) {
      await mouse.down(150, 150);
      await mouse.move(190, 150, 4);
      await wait(pause);
      await mouse.up();
    } else {
      await mouse.flick([150, 150], [190, 150]);
    }
    await expectLog(...fired, 'end');
  }
});
