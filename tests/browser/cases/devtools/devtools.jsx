import { Drag, Hover, Press, useEvent, useHover } from 'react-responders';
import { Inspector, respondersAt, trace } from 'react-responders/devtools';
import { $, Box, expect, expectLog, log, mouse, render, say, test } from '../../kit.jsx';

test('respondersAt: it lists responders and their observers', async () => {
  function Card() {
    useHover();
    useEvent(Press, { onPress() {} });
    return (
      <Press>
        <Box id="outer">
          <Press disabled onPress={() => {}}>
            <Hover>
              <Box id="a" />
            </Hover>
          </Press>
        </Box>
      </Press>
    );
  }
  await render(<Card />);
  const observer = { hook: 'useEvent', component: 'Card', handlers: ['onPress'] };
  await expect(
    () => respondersAt($('a')).map((found) => ({ ...found, target: found.target.id })),
    [
      {
        name: 'Hover',
        target: 'a',
        disabled: false,
        shielded: false,
        handlers: [],
        observers: [{ hook: 'useHover', component: 'Card', handlers: ['onHoverChange'] }],
      },
      {
        name: 'Press',
        target: 'a',
        disabled: true,
        shielded: false,
        handlers: ['onPress'],
        observers: [observer],
      },
      {
        name: 'Press',
        target: 'outer',
        disabled: false,
        shielded: true,
        handlers: [],
        observers: [observer],
      },
    ],
  );
});

test('trace: it reports each event with its cause, until it is stopped', async () => {
  await render(
    <Press>
      <Box id="a" />
    </Press>,
  );
  const stop = trace(({ responder, target, handler, cause }) =>
    log.push(`${responder} ${target.id} ${handler} ${cause.type}`),
  );
  await mouse.tap(150, 150);
  await expectLog(
    ...[
      'onPressStart pointerdown',
      'onPressChange pointerdown',
      'onPressEnd click',
      'onPressChange click',
      'onPress click',
    ].map((line) => `Press a ${line}`),
  );
  stop();
  await mouse.tap(150, 150);
  await expectLog();
});

const drops = {
  'inner responder': [
    <Press>
      <Press>
        <Box />
      </Press>
    </Press>,
    () => mouse.tap(150, 150),
  ],
  disabled: [
    <Press disabled>
      <Box />
    </Press>,
    () => mouse.tap(150, 150),
  ],
  'outside retention': [
    <Press>
      <Box />
    </Press>,
    () => mouse.drag([150, 150], [400, 150]),
  ],
  ownership: [
    <Drag>
      <Press>
        <Box />
      </Press>
    </Drag>,
    () => mouse.drag([150, 150], [400, 150]),
  ],
  scroll: [
    <Box id="list" style={{ overflow: 'auto' }}>
      <Press>
        <div style={{ height: 900 }} />
      </Press>
    </Box>,
    async () => (await mouse.down(130, 150), $('list').scrollTo(0, 50)),
  ],
};

for (const [wanted, [view, act]] of Object.entries(drops)) {
  test(`trace: it gives the reason "${wanted}"`, async () => {
    const reasons = new Set();
    await render(view);
    trace(({ kind, reason }) => kind === 'dropped' && reasons.add(reason));
    await act();
    await expect(() => [...reasons], [wanted]);
    if (wanted === 'scroll') await mouse.up();
  });
}

test('Inspector: it draws the areas, takes no input, and shows text as text', async () => {
  await render(
    <>
      <Press hitSlop={10} onPress={say('press')}>
        <Box>{'<img src=x>'}</Box>
      </Press>
      <Box at={[300]} style={{ overflow: 'hidden' }}>
        <Press>
          <p style={{ marginTop: 150 }}>Clipped</p>
        </Press>
      </Box>
      <Inspector />
    </>,
  );
  const overlay = document.querySelector('[data-responders-inspector]');
  const drawn = (area) => overlay.querySelector(`[data-area=${area}]`)?.getBoundingClientRect();
  await expect(
    () => [drawn('hit')?.left, drawn('hit')?.width, drawn('retention')?.left],
    [90, 120, 70],
  );
  await expect(() => overlay.querySelectorAll('[data-area=hit]').length, 1);
  await mouse.tap(150, 150);
  await expectLog('press');
  await expect(
    () => [
      overlay.textContent.includes('Press “<img src=x>” onPress ← click'),
      overlay.querySelector('img'),
    ],
    [true, null],
  );
});
