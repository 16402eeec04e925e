// Gestures that share a pointer with each other, with scrollers, with other code and with the browser.
import { Drag, Scroll, Swipe } from 'react-responders';
import {
  $,
  Box,
  devtools,
  expect,
  expectLog,
  fingers,
  log,
  mouse,
  pen,
  render,
  say,
  secondFinger,
  test,
  testEach,
  touch,
} from '../../../kit.jsx';
import { tall } from '../../../scenes.jsx';

const whole = [0, 0, 600, 500];
const sheet = (children, props) => (
  <Drag axis="y" onDragEnd={say('sheet')} {...props}>
    <Box at={whole}>{children}</Box>
  </Drag>
);
const carousel = (props, style) => (
  <Drag axis="x" onDragEnd={say('carousel')} {...props}>
    <Box at={[100, 100, 300, 200]} style={style} />
  </Drag>
);
const down = (device) => device.drag([200, 150], [200, 280]);
const across = (device) => device.drag([150, 150], [300, 150]);

testEach(
  [mouse, touch],
  'Handoff: a move across an inner axis goes to the next gesture out with the other axis',
  async (device) => {
    await render(
      sheet(
        <Drag axis="x" onDragEnd={say('between')}>
          <div>{carousel()}</div>
        </Drag>,
      ),
    );
    await across(device);
    await down(device);
    await expectLog('carousel', 'sheet');
  },
);

for (const [name, view] of Object.entries({
  'an outer one with no axis stays shielded': sheet(carousel(), { axis: undefined }),
  'a disabled inner one still shields': sheet(carousel({ disabled: true })),
})) {
  test(`Handoff: ${name}`, async () => {
    await render(view);
    await down(mouse);
    await expectLog();
  });
}

test('Handoff: a gesture of the other kind takes the move first', async () => {
  await render(
    sheet(
      <Swipe axis="y" onSwipeDown={say('swipe')}>
        {carousel()}
      </Swipe>,
    ),
  );
  await down(mouse);
  await expectLog('swipe');
});

const list = (style) => (
  <Box id="list" at={[100, 100, 300, 300]} style={{ overflow: 'auto', ...style }}>
    {tall}
  </Box>
);

test(
  'Handoff: a scroller in the target scrolls first, and the gesture has a move from its end',
  ['touchScroll'],
  async () => {
    await render(sheet(list()));
    await down(touch);
    await expectLog('sheet');
    await touch.drag([200, 350], [200, 150]);
    await expect(() => [log, $('list').scrollTop > 0], [[], true]);
  },
);

test(
  'Handoff: a scroller has no move that its touch-action forbids, and none of a mouse',
  ['touch'],
  async () => {
    await render(sheet(list({ touchAction: 'none' })));
    await touch.drag([200, 350], [200, 150]);
    await render(sheet(list()));
    await mouse.drag([200, 350], [200, 150]);
    await expectLog('sheet', 'sheet');
  },
);

const TAKINGS = {
  prevented: (event) => event.preventDefault(),
  stopped: (event) => event.stopPropagation(),
  captured: (event) => event.currentTarget.setPointerCapture(event.pointerId),
};
for (const [name, take] of Object.entries(TAKINGS)) {
  testEach(
    [mouse, touch],
    `Handoff: no gesture starts from a slider that ${name} the pointerdown`,
    async (device) => {
      await render(sheet(<Box role="slider" at={[150, 100]} onPointerDown={take} />));
      await down(device);
      await expectLog();
      await render(sheet(<Box role="slider" at={[150, 100]} />));
      await down(device);
      await expectLog('sheet');
    },
  );
}

testEach(
  [mouse, pen],
  'Handoff: no gesture starts with a pointer that an element in its target has captured',
  async (device) => {
    await render(sheet(<Box at={[150, 100]} onPointerDown={TAKINGS.captured} />));
    await down(device);
    await expectLog();
  },
);

test(
  'Handoff: a second finger before the start is a pinch, unless touch-action forbids zooming',
  ['touch', 'fingers'],
  async () => {
    async function spread() {
      await touch.down(200, 150);
      await secondFinger.down(260, 150);
      await fingers.move(
        [
          [120, 150],
          [340, 150],
        ],
        4,
      );
      await secondFinger.up();
      await touch.up();
    }
    await render(carousel({}, { touchAction: 'none' }));
    await spread();
    await expectLog('carousel');
    await render(carousel());
    await spread();
    await expectLog();
  },
);

test('Handoff: touches beside a gesture stay passive', ['touchScroll'], async () => {
  addEventListener('touchstart', () => log.push('touched'), { passive: true });
  addEventListener('touchmove', ({ cancelable }) => cancelable && log.push('blocking'), {
    passive: true,
  });
  await render(
    <>
      {carousel()}
      {tall}
    </>,
  );
  await touch.drag([600, 500], [600, 200]);
  await expectLog('touched');
});

test('Handoff: a mouse move across the axis selects text, and one along it does not', async () => {
  await render(
    sheet(
      <Box as="p" at={[100, 100, 300, 20]} style={{ font: '20px monospace' }}>
        Copy me
      </Box>,
    ),
  );
  await mouse.drag([120, 110], [125, 250]);
  await expect(() => [String(getSelection()), log], ['', ['sheet']]);
  await mouse.drag([101, 110], [300, 110]);
  await expect(() => [String(getSelection()).trim(), log], ['Copy me', ['sheet']]);
});

test('Handoff: a mouse move across the axis drags what is draggable', async () => {
  const onDragStart = (event) => {
    log.push(`native ${!event.defaultPrevented}`);
    event.preventDefault();
  };
  await render(sheet(<Box draggable at={[100, 100, 300, 100]} onDragStart={onDragStart} />));
  await across(mouse);
  await expect(() => [...new Set(log)], ['native true']);
});

test('Handoff: a CSS resize corner resizes', async () => {
  await render(sheet(<Box id="own" style={{ resize: 'both', overflow: 'auto' }} />));
  await mouse.drag([195, 195], [195, 295]);
  await expect(() => [$('own').offsetHeight > 150, log], [true, []]);
});

test('Handoff: a mouse gesture ends when its own button is released', ['rightClick'], async () => {
  await render(sheet());
  await mouse.down(200, 150);
  await mouse.move(200, 250, 3);
  await mouse.down(200, 250, { button: 1 });
  await mouse.up();
  await expectLog('sheet');
  await mouse.up({ button: 1 });
  await expectLog();
});

test(
  'Handoff: on a zoomed page a finger pans the view over a Swipe, and swipes from its edge',
  ['touchScroll', 'devtools'],
  async () => {
    await render(
      <Swipe axis="x" onSwipeLeft={say('left')} onSwipeRight={say('right')}>
        <Box at={[0, 0, 800, 600]} />
      </Swipe>,
    );
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    await expect(() => visualViewport.scale, 2);
    await touch.drag([100, 150], [300, 150]);
    await expectLog('right');
    await touch.drag([300, 150], [200, 150]);
    await expect(() => [visualViewport.offsetLeft > 0, log], [true, []]);
  },
);

for (const overflow of ['auto', 'hidden']) {
  test(`Handoff: a Scroll target with overflow ${overflow} that cannot scroll stands for the scroller in it`, async () => {
    await render(
      <Scroll onScrollStart={say('start')}>
        <div style={{ overflow }}>
          <div id="list" style={{ height: 200, overflow: 'auto' }}>
            {tall}
          </div>
        </div>
      </Scroll>,
    );
    $('list').scrollTop = 50;
    await expectLog('start');
  });
}
