import { createRoot } from 'react-dom/client';
import { Draggable, Droppable, useDropOver } from 'react-responders';
import {
  Box,
  errors,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { addHtml, onBody, Watch } from '../../../scenes.jsx';
import {
  ALL_POSITIONS,
  carry,
  leftBehind,
  over,
  RIGHT,
  Source,
  Zone,
} from '../../../dragAndDrop.jsx';

async function expectPlaces(points, wanted) {
  const seen = [];
  await carry(mouse, [300, 150]);
  for (const point of points) {
    await mouse.move(...point);
    await wait(30);
    seen.push(over().join());
  }
  await keys.press('Escape');
  await mouse.up();
  await expect(() => seen, wanted);
}

const down = (...ys) => ys.map((y) => [450, y]);

test('Droppable: of three positions the outer quarters are before and after, and two share by halves', async () => {
  await render(
    <>
      <Source />
      <Zone id="a" at={RIGHT} positions={ALL_POSITIONS} logsAll />
    </>,
  );
  await expectPlaces(down(148, 152, 248, 252), ['a before', 'a on', 'a on', 'a after']);
  await expectLog('enter a before', 'move a on', 'move a after', 'leave a after', 'end canceled');
  await render(
    <>
      <Source />
      <Zone id="a" at={RIGHT} positions={['after', 'on']} />
    </>,
  );
  await expectPlaces(down(198, 202), ['a on', 'a after']);
});

for (const [dir, wanted] of Object.entries({
  ltr: ['a before', 'a after'],
  rtl: ['a after', 'a before'],
})) {
  test(`Droppable: the x axis follows the text (${dir})`, async () => {
    await render(
      <div dir={dir}>
        <Source />
        <Zone id="a" at={RIGHT} axis="x" positions={['before', 'after']} />
      </div>,
    );
    await expectPlaces(
      [
        [410, 200],
        [490, 200],
      ],
      wanted,
    );
  });
}

test('Droppable: positions are right in a scaled parent', async () => {
  await render(
    <>
      <Source />
      <Box at={RIGHT} style={{ transform: 'scale(1, 2)', transformOrigin: '0 0' }}>
        <Zone id="a" positions={['before', 'after']}>
          <div id="a" style={{ height: 100 }} />
        </Zone>
      </Box>
    </>,
  );
  await expectPlaces(down(190, 210), ['a before', 'a after']);
});

test('Droppable: the innermost takes it, one that refuses passes it out, and a disabled one shields', async () => {
  await render(
    <>
      <Source />
      <Zone id="outer" at={[400, 0, 100, 500]}>
        <Zone id="inner" at={[400, 100, 100, 100]} accept={(data) => data === 'card'} />
        <Zone id="refuses" at={[400, 200, 100, 100]} accept={() => false} />
        <Zone id="disabled" at={[400, 300, 100, 100]} disabled />
        <Zone id="files" at={[400, 400, 100, 100]} files />
      </Zone>
    </>,
  );
  await expectPlaces(down(50, 150, 250, 350, 450), [
    'outer on',
    'inner on',
    'outer on',
    '',
    'outer on',
  ]);
});

test('Droppable: what covers it hides it, and over the dragged target there is no place', async () => {
  await render(
    <Zone id="column" at={[0, 0, 600, 400]}>
      <Zone id="card">
        <Source />
      </Zone>
      {onBody(<Box at={RIGHT} />)}
    </Zone>,
  );
  await expectPlaces(
    [
      [150, 150],
      [300, 300],
      [450, 200],
    ],
    ['', 'column on', ''],
  );
});

test('Droppable: an accept that throws is reported once, and accepts nothing', async () => {
  const accept = () => {
    throw new Error('Bad accept');
  };
  await render(
    <>
      <Source />
      <Zone id="outer" at={RIGHT}>
        <Zone id="inner" at={RIGHT} accept={accept} />
      </Zone>
    </>,
  );
  await expectPlaces(down(150, 250), ['outer on', 'outer on']);
  const reported = errors.splice(0).map((error) => /Bad accept/.test(error));
  await expect(() => reported, [true]);
});

test('Droppable: reordering on enter cannot loop, and the release uses what is under the pointer then', async () => {
  await render(
    <>
      <Source />
      <State initial={['a', 'b']}>
        {(order, setOrder) => (
          <Box at={RIGHT}>
            {order.map((id) => (
              <Zone
                key={id}
                id={id}
                onDropEnter={() => (log.push(`enter ${id}`), setOrder(order.toReversed()))}
              >
                <div id={id} style={{ height: 100 }} />
              </Zone>
            ))}
          </Box>
        )}
      </State>
    </>,
  );
  await carry(mouse, [390, 150]);
  await mouse.move(450, 150);
  await wait(300);
  await expectLog('enter a');
  await mouse.up();
  await expectLog('enter b', 'drop b on', 'end dropped');
});

for (const change of ['disabled', 'unmounted']) {
  test(`Droppable: one that is ${change} under the drag is left, and gets no drop`, async () => {
    const view = (isChanged) => (
      <Watch hook={useDropOver} name="over">
        <Source />
        {!(isChanged && change === 'unmounted') && (
          <Zone id="a" at={RIGHT} disabled={isChanged} logsAll />
        )}
      </Watch>
    );
    await render(view(false));
    await carry(mouse, [450, 200]);
    await expectLog('enter a on', 'over true');
    await render(view(true));
    await mouse.up();
    await expectLog('leave a on', 'over false', 'end');
    await expect(leftBehind, 0);
  });
}

test('Droppable: it works across roots, in a shadow root, and with no content', async () => {
  const host = addHtml('<div></div>');
  createRoot(host.attachShadow({ mode: 'open' })).render(<Zone id="shadow" at={RIGHT} />);
  await render(
    <>
      <Source />
      <Droppable />
      <Draggable />
    </>,
  );
  await mouse.drag([150, 150], [450, 200]);
  await expectLog('drop shadow on', 'end dropped');
});

test('Droppable: a drop goes to the place that has come under a resting pointer', async () => {
  await render(
    <>
      <Source />
      <Zone id="a" at={RIGHT} />
      <Zone id="b" at={[600, 100, 100, 200]} />
    </>,
  );
  await carry(mouse, [450, 200]);
  await expect(over, ['a on']);
  document.getElementById('b').style.left = '400px';
  await mouse.up();
  await expectLog('drop b on', 'end dropped');
});
