// A busy page changes no outcome. The input has its own time stamps, and does not wait for the page.
import { Dismiss, Pinch, Press, Pressable } from 'react-responders';
import {
  $,
  Box,
  devtools,
  expectLog,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { block, reason } from '../../../scenes.jsx';

/** Sends taps at once. Each is the milliseconds at which the finger goes down and comes up, and where. */
function tapAt(...taps) {
  const now = Date.now();
  const send = (type, after, touchPoints) =>
    devtools('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (now + after) / 1000 });
  return Promise.all(
    taps.flatMap(([down, up, x = 150]) => [
      send('touchStart', down, [{ x, y: 150 }]),
      send('touchEnd', up, []),
    ]),
  );
}

/** A handler that is slow the first time. */
function slowOnce(milliseconds) {
  let left = milliseconds;
  return () => {
    block(left);
    left = 0;
  };
}

test(
  'Busy: two taps whose clicks come after both releases are two presses',
  ['devtools'],
  async () => {
    await render(
      <Pressable onPress={sayBy('press')}>
        <Box as="button" onPointerDown={slowOnce(400)} />
      </Pressable>,
    );
    await tapAt([0, 50], [140, 190]);
    await expectLog('press touch', 'press touch');
  },
);

test('Busy: taps on two targets press each once', ['devtools'], async () => {
  await render(
    [100, 300].map((left) => (
      <Pressable key={left} onPress={say(`press ${left}`)}>
        <Box as="button" at={[left]} onPointerDown={slowOnce(left === 100 ? 400 : 0)} />
      </Pressable>
    )),
  );
  await tapAt([0, 50], [140, 190, 350]);
  await expectLog('press 100', 'press 300');
});

for (const handler of ['onPointerDown', 'onClick']) {
  test(`Busy: a slow ${handler} does not split a double press`, ['devtools'], async () => {
    await render(
      <Press onPress={say('single')} onDoublePress={say('double')}>
        <Box as="button" {...{ [handler]: slowOnce(450) }} />
      </Press>,
    );
    await tapAt([0, 50], [140, 190]);
    await wait(450);
    await expectLog('double');
  });
}

test(
  'Busy: taps that arrive together but were far apart are two single presses',
  ['devtools'],
  async () => {
    await render(
      <Press onPress={say('single')} onDoublePress={say('double')}>
        <Box as="button" onPointerDown={slowOnce(800)} />
      </Press>,
    );
    await tapAt([0, 50], [600, 650]);
    await expectLog('single', 'single');
  },
);

test(
  'Busy: a quick tap is no long press, and a long one is, whenever they arrive',
  ['devtools'],
  async () => {
    const view = (busy) => (
      <Press onPress={say('press')} onLongPress={say('long')}>
        <Box as="button" onPointerDown={slowOnce(busy)} />
      </Press>
    );
    await render(view(700));
    await tapAt([0, 50]);
    await expectLog('press');
    await render(view(0));
    await tapAt([-600, 0]);
    await expectLog('long', 'press');
  },
);

test(
  'Busy: a tap on the slop clicks nothing beside it, also before a second tap',
  ['devtools'],
  async () => {
    await render(
      <Box
        at={[0, 0, 600, 400]}
        onPointerDown={slowOnce(400)}
        onClick={({ target }) => log.push(target.localName)}
      >
        <Press hitSlop={60}>
          <Box as="button" />
        </Press>
      </Box>,
    );
    await tapAt([0, 50, 250], [500, 550, 250]);
    await expectLog('button', 'button');
  },
);

const wheel = (deltaX, deltaY) =>
  devtools('Input.dispatchMouseEvent', {
    type: 'mouseWheel',
    x: 150,
    y: 150,
    deltaX,
    deltaY,
    modifiers: 2,
  });

test('Busy: a slow handler does not split a trackpad pinch', ['devtools'], async () => {
  await render(
    <Pinch onPinchChange={say('pinch')} onPinchMove={() => block(200)}>
      <Box />
    </Pinch>,
  );
  for (let step = 0; step < 3; step++) await wheel(0, -5);
  await expectLog('pinch true', 'pinch false');
});

test('Pinch: a sideways wheel with Ctrl is no pinch', ['devtools'], async () => {
  await render(
    <Pinch onPinchChange={say('pinch')}>
      <Box onWheel={say('wheel')} />
    </Pinch>,
  );
  await wheel(40, 0);
  await expectLog('wheel');
});

test(
  'Input: a right click is over at its release, so later focus dismisses its menu',
  ['rightClick'],
  async () => {
    await render(
      <State initial={false}>
        {(open, setOpen) => (
          <>
            <input id="out" />
            <Pressable preventContextMenu onContextMenu={() => setOpen(true)}>
              <Box as="button" />
            </Pressable>
            {open && (
              <Dismiss focusOutside onDismiss={reason}>
                <input id="in" autoFocus />
              </Dismiss>
            )}
          </>
        )}
      </State>,
    );
    await mouse.tap(150, 150, { button: 2 });
    await wait(150);
    await expectLog();
    $('out').focus();
    await expectLog('focus');
  },
);
