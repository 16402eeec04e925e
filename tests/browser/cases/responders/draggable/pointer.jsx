import { Dismiss, Drag, ModalScope, Press, Pressable, useDrag } from 'react-responders';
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
import { end, list, Observer, onBody, reason, tall, Watch } from '../../../scenes.jsx';
import {
  carry,
  grab,
  leftBehind,
  over,
  previewElement,
  RIGHT,
  Source,
  Zone,
} from '../../../dragAndDrop.jsx';
import { VirtualList } from '../../../virtualList.jsx';

testEach(
  [mouse, touch, pen],
  'Draggable: a whole drag, in order, with no render',
  async (device) => {
    let renders = 0;
    function Counted() {
      renders++;
      return <Box id="card" />;
    }
    await render(
      <>
        <Source
          onDragStart={({ data, pointerType }) => log.push(`start ${data} ${pointerType}`)}
          onDragChange={say('change')}
        >
          <Counted />
        </Source>
        <Zone id="bin" at={RIGHT} logsAll />
      </>,
    );
    const rendersBefore = renders;
    await carry(device, [450, 200]);
    await expect(() => [$('card').hasAttribute('data-dragging'), over()], [true, ['bin on']]);
    await device.up();
    await expectLog(
      `start card ${device.name}`,
      'change true',
      'enter bin on',
      'leave bin on',
      'drop bin on',
      'end dropped',
      'change false',
    );
    await expect(() => [leftBehind(), renders], [0, rendersBefore]);
  },
);

test('Draggable: the place is under the pointer, wherever the card was grabbed', async () => {
  await render(
    <>
      <Source at={[0, 100, 300, 100]} />
      <Zone id="near" at={[300, 100, 100, 100]} />
      <Zone id="far" at={[400, 100, 300, 100]} />
    </>,
  );
  await mouse.drag([5, 150], [390, 150]);
  await expectLog('drop near on', 'end dropped');
  await mouse.drag([295, 150], [410, 150]);
  await expectLog('drop far on', 'end dropped');
  await mouse.drag([150, 150], [450, 400]);
  await expectLog('end');
});

test('Draggable: it carries the data of its start, and ends with the latest handlers', async () => {
  const view = (data, word) => (
    <>
      <Source data={data} onDragEnd={(event) => log.push(`${word} ${event.data}`)} />
      <Zone
        id="bin"
        at={RIGHT}
        onDrop={(event) => log.push(`drop ${event.data} ${event.files.length}`)}
      />
    </>
  );
  await render(view('first', 'old'));
  await carry(mouse, [450, 200]);
  await render(view('second', 'new'));
  await mouse.up();
  await expectLog('drop first 0', 'new first');
});

for (const [name, cancel] of Object.entries({
  Escape: () => keys.press('Escape'),
  disabled: (view) => render(view(true)),
})) {
  test(`Draggable: ${name} cancels it, and the release drops nothing`, async () => {
    const view = (disabled) => (
      <Dismiss onDismiss={reason} outside={false}>
        <Source disabled={disabled} />
        <Zone id="bin" at={RIGHT} logsAll />
      </Dismiss>
    );
    await render(view(false));
    await carry(mouse, [450, 200]);
    await cancel(view);
    await expect(leftBehind, 0);
    await mouse.up();
    await expectLog('enter bin on', 'leave bin on', 'end canceled');
  });
}

test('Draggable: it is a Drag for useEvent, useDrag and an outer Drag', async () => {
  await render(
    <Observer of={Drag} onDragEnd={({ data }) => log.push(`observed ${data}`)}>
      <Watch hook={useDrag} name="dragging">
        <Drag onDragStart={say('outer')}>
          <div>
            <Source />
          </div>
        </Drag>
      </Watch>
    </Observer>,
  );
  await carry(mouse, [450, 200]);
  await expectLog('dragging true');
  await mouse.up();
  await expectLog('end', 'observed card', 'dragging false');
});

testEach(
  [mouse, touch],
  'Draggable: a Pressable in the card presses, but not after a drag',
  async (device) => {
    await render(
      <>
        <Source>
          <Box>
            <Pressable onPress={say('press')}>
              <button id="open" style={{ width: 100, height: 100 }} onClick={say('click')} />
            </Pressable>
          </Box>
        </Source>
        <Zone id="bin" at={RIGHT} />
      </>,
    );
    await device.tap(150, 150);
    await expectLog('click', 'press');
    await carry(device, [450, 200]);
    await expect(() => document.querySelectorAll('[data-pressed]').length, 0);
    await device.up();
    await expectLog('drop bin on', 'end dropped');
  },
);

test('Draggable: a field in the card selects its text, and keeps its Space', async () => {
  await render(
    <Source onDragStart={say('start')}>
      <Box at={[100, 100, 300, 100]} tabIndex={0}>
        <Box as="input" id="field" at={[110, 110, 250, 30]} defaultValue="some words" />
      </Box>
    </Source>,
  );
  await mouse.drag([113, 125], [340, 125]);
  await keys.type('a b');
  await expect(() => [$('field').value, log], ['a b', []]);
});

testEach(
  [mouse, touch],
  'Draggable: in a ModalScope it drops inside, not behind, and dismisses nothing',
  async (device) => {
    await render(
      <>
        <Zone id="behind" at={[600, 100, 100, 200]} />
        {onBody(
          <ModalScope onDismiss={reason}>
            <Box role="dialog" at={[50, 50, 500, 300]}>
              <Source />
              <Zone id="bin" at={RIGHT} />
            </Box>
          </ModalScope>,
        )}
      </>,
    );
    await carry(device, [650, 200]);
    await expect(() => [over(), previewElement().checkVisibility()], [[], true]);
    await device.up();
    await expectLog('end');
    await carry(device, [450, 200]);
    await device.up();
    await expectLog('drop bin on', 'end dropped');
  },
);

testEach(
  [mouse, touch],
  'Draggable: a drag outlives a source that a virtual list unmounts',
  async (device) => {
    await render(
      <>
        <VirtualList
          count={1000}
          row={(index) => (
            <Source data={index}>
              <div id={`row${index}`} style={{ height: 20 }} />
            </Source>
          )}
        >
          {(rows) => rows}
        </VirtualList>
        <Zone id="bin" at={[500, 100, 100, 200]} onDrop={({ data }) => log.push(`drop ${data}`)} />
      </>,
    );
    await carry(device, [450, 200], [150, 190]);
    $('list').scrollTop = 5000;
    await expect(() => [!!$('row4'), !!previewElement()], [false, true]);
    $('list').scrollTop = 0;
    await expect(() => $('row4')?.hasAttribute('data-dragging'), true);
    $('list').scrollTop = 5000;
    await expect(() => !!$('row4'), false);
    await device.move(550, 200, 3);
    await device.up();
    await expectLog('drop 4', 'end dropped');
    await expect(leftBehind, 0);
  },
);

test('Draggable: it still ends once when every responder has unmounted', async () => {
  await render(<Source />);
  await carry(mouse, [450, 200]);
  await render(null);
  await mouse.move(460, 200);
  await mouse.up();
  await expectLog('end');
  await expect(leftBehind, 0);
});

test('Draggable: a finger that moves at once scrolls', ['touchScroll'], async () => {
  await render(
    list(
      <>
        <Source onDragStart={say('start')}>
          <div style={{ height: 300 }} />
        </Source>
        {tall}
      </>,
    ),
  );
  await touch.flick([150, 280], [150, 100]);
  await expect(() => [$('list').scrollTop > 50, log, leftBehind()], [true, [], 0]);
});

test('Draggable: a finger that has rested is ready, and drags after 10 px', ['touch'], async () => {
  await render(
    list(
      <>
        <Source onDragStart={say('start')} autoScroll={false}>
          <div id="card" style={{ height: 300 }} />
        </Source>
        {tall}
      </>,
    ),
  );
  const state = () =>
    ['data-drag-ready', 'data-dragging'].map((name) => $('card').hasAttribute(name));
  await touch.down(150, 250);
  await touch.move(150, 246);
  await expect(state, [true, false]);
  await touch.move(150, 242);
  await expect(state, [true, false]);
  await touch.move(150, 100, 4);
  await expect(() => [...state(), $('list').scrollTop], [false, true, 0]);
  await touch.up();
  await expectLog('start', 'end');
});

test('Draggable: with no delay, a finger drags at once, as on a handle', ['touch'], async () => {
  await render(
    <>
      <Source delayTouch={0} />
      <Zone id="bin" at={RIGHT} />
    </>,
  );
  await touch.flick([150, 150], [450, 200]);
  await expectLog('drop bin on', 'end dropped');
});

test('Draggable: a finger that rests may long press, and selects no text', ['touch'], async () => {
  await render(
    <Source>
      <Press onLongPress={say('long press')}>
        <Box id="card">Some words to select</Box>
      </Press>
    </Source>,
  );
  await grab(touch, 115, 110);
  await expectLog('long press');
  await wait(400);
  await touch.up();
  await expect(
    () => [String(getSelection()), log, leftBehind(), $('card').style.userSelect],
    ['', [], 0, ''],
  );
});

test('Drag: delayTouch holds back a finger, and no mouse', ['touch'], async () => {
  await render(
    <Drag delayTouch={250} onDragEnd={end}>
      <Box />
    </Drag>,
  );
  await touch.flick([150, 150], [300, 150]);
  await expectLog();
  await carry(touch, [300, 150]);
  await touch.up();
  await expectLog('end 150,0 touch');
  await mouse.flick([150, 150], [300, 150]);
  await expectLog('end 150,0 mouse');
});

for (const [name, wrap] of Object.entries({
  'a scaled parent': (drag) => (
    <Box at={[0, 0, 300, 100]} style={{ transform: 'scale(2, 4)', transformOrigin: '0 0' }}>
      {drag(
        <div>
          <div id="part" style={{ height: 100 }} />
        </div>,
      )}
    </Box>
  ),
  'an SVG': (drag) => (
    <Box as="svg" at={[0, 0, 600, 400]} viewBox="0 0 300 100" preserveAspectRatio="none">
      {drag(
        <g>
          <rect id="part" width="300" height="100" />
        </g>,
      )}
    </Box>
  ),
})) {
  test(`Drag: its events have the origin, and the delta in the units of ${name}`, async () => {
    const seen = { x: 0, y: 0 };
    function onDragMove({ localDeltaX, localDeltaY, origin }) {
      Object.assign(seen, { x: seen.x + localDeltaX, y: seen.y + localDeltaY, origin: origin.id });
    }
    await render(wrap((child) => <Drag onDragMove={onDragMove}>{child}</Drag>));
    await mouse.drag([100, 100], [300, 300]);
    await expect(() => seen, { x: 100, y: 50, origin: 'part' });
  });
}
