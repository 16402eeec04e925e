import { Press } from 'react-responders';
import {
  $,
  Box,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { range } from '../../../scenes.jsx';

const wide = (
  <Press onPress={({ pressCount }) => log.push(pressCount)} delayDoublePress={700}>
    <Box as="button" id="a" at={[100, 100, 400, 100]} />
  </Press>
);

testEach(
  [mouse, touch],
  'pressCount: it counts presses in one place, and starts again after a pause',
  async (device) => {
    await render(wide);
    for (const x of [150, 152, 150, 400]) await device.tap(x, 150);
    await expectLog(1, 2, 3, 1);
    await wait(750);
    await device.tap(400, 150);
    await expectLog(1);
  },
);

test('pressCount: it delays nothing, and is 1 for keys and virtual presses', async () => {
  await render(wide);
  window.addEventListener('click', () => setTimeout(say('a task later')), { once: true });
  await mouse.tap(150, 150);
  await expectLog(1, 'a task later');
  $('a').focus();
  await keys.press('Enter', 'Enter');
  await expectLog(1, 1);
  $('a').click();
  $('a').click();
  await expectLog(1, 1);
});

test('pressCount: it goes on for a row that takes the place of the first, and not for a neighbour', async () => {
  await render(
    <State initial={range(5)}>
      {(rows, setRows) =>
        rows.map((row) => (
          <Press
            key={row}
            delayDoublePress={700}
            onPress={({ pressCount }) => (
              log.push(pressCount),
              setRows(rows.filter((other) => other !== row))
            )}
          >
            <div style={{ height: 20 }} />
          </Press>
        ))
      }
    </State>,
  );
  for (const y of [10, 10, 30]) await mouse.tap(50, y);
  await expectLog(1, 2, 1);
});
