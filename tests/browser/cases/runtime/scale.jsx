import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  Drag,
  Focus,
  FocusScope,
  FocusWithin,
  Hover,
  InteractOutside,
  Keyboard,
  Press,
  Scroll,
  Swipe,
  useEvent,
  useHotkeys,
  useHover,
  usePress,
} from 'react-responders';
import { $, Box, devtools, expect, expectLog, mouse, render, say, test, wait } from '../../kit.jsx';

async function measure() {
  await wait(700);
  for (let pass = 0; pass < 3; pass++) await devtools('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools('Memory.getDOMCounters');
  const expression = 'Object.values(getEventListeners(window)).flat().length';
  const onWindow = (await devtools('Runtime.evaluate', { expression, includeCommandLineAPI: true }))
    .result.value;
  return {
    nodes,
    onWindow,
    listeners: jsEventListeners,
    bytes: (await devtools('Runtime.getHeapUsage')).usedSize,
  };
}

function Everything() {
  useEvent(Press, { onPress() {} });
  useHotkeys({ a() {} });
  const title = `${useHover()} ${usePress()}`;
  return [FocusWithin, Focus, Hover, Drag, Swipe, Scroll, Keyboard, InteractOutside].reduce(
    (child, Responder) => <Responder>{child}</Responder>,
    <Press hitSlop={5}>
      <FocusScope contain autoFocus restoreFocus>
        <button id="a" title={title} />
      </FocusScope>
    </Press>,
  );
}

test(
  'Scale: 10,000 cycles of mounting, pressing and unmounting leak nothing',
  ['devtools', 'long', 'minutes'],
  async () => {
    const root = createRoot($('app'));
    async function cycle(times) {
      for (let count = 0; count < times; count++) {
        flushSync(() => root.render(<Everything />));
        for (const type of ['pointerover', 'pointerdown'])
          $('a').dispatchEvent(new PointerEvent(type, { bubbles: true }));
        flushSync(() => root.render(null));
        if (count % 100 === 0) await wait(0);
      }
      return measure();
    }
    const before = await cycle(1000);
    const after = await cycle(10_000);
    const bytesPerCycle = (after.bytes - before.bytes) / 10_000;
    // One leaked responder would hold several times this. The rest is the engine compiling hot code.
    await expect(
      () => [
        after.nodes - before.nodes,
        after.listeners - before.listeners,
        bytesPerCycle < 150 || bytesPerCycle,
      ],
      [0, 0, true],
    );
  },
);

test(
  'Scale: the number of native listeners depends only on the number of gestures',
  ['devtools'],
  async () => {
    const view = (count) =>
      Array.from({ length: count }, (_, key) => (
        <Press key={key}>
          <Hover>
            <Focus>
              {key < 1 ? (
                <Drag>
                  <i />
                </Drag>
              ) : (
                <i />
              )}
            </Focus>
          </Hover>
        </Press>
      ));
    await render(view(0));
    const none = await measure();
    await render(view(1));
    const one = await measure();
    await render(view(2000));
    const many = await measure();
    await render(view(0));
    const gone = await measure();
    await expect(
      () => [one.onWindow > none.onWindow, many.listeners, gone.onWindow],
      [true, one.listeners, none.onWindow],
    );
  },
);

test('Scale: a tree 1,000 elements deep works', ['deepTree'], async () => {
  function Top({ children }) {
    useEvent(Press, { onPress: say('observed') });
    return children;
  }
  let tree = <Box />;
  for (let depth = 0; depth < 1000; depth++) tree = <div>{tree}</div>;
  // Outside Strict Mode, whose own checks recurse more deeply than some engines allow.
  flushSync(() =>
    createRoot($('app')).render(
      <Top>
        <FocusScope contain>
          <Press onPress={say('press')}>
            <Hover onHoverStart={say('hover')}>{tree}</Hover>
          </Press>
        </FocusScope>
      </Top>,
    ),
  );
  await wait(100);
  await mouse.tap(150, 150);
  await expectLog('hover', 'press', 'observed');
});
