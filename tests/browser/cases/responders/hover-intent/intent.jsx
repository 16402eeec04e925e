import { Hover, HoverIntent, useHoverIntent } from 'react-responders';
import {
  Box,
  expect,
  expectLog,
  log,
  mouse,
  pen,
  render,
  say,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { Observer, onBody, traceDrops, Watch } from '../../../scenes.jsx';

/** So long that a start can only be one that did not wait. */
const NEVER = 60_000;

const intent = (name, props, children = <Box />) => (
  <HoverIntent delay={0} onIntentChange={say(name)} {...props}>
    {children}
  </HoverIntent>
);

/** A trigger at (100, 100), and while it is on a popup at (300, 100), 400 px tall. */
const withPopup = (name, props) => (
  <State initial={false}>
    {(on, set) =>
      intent(
        name,
        { onIntentChange: (value) => (say(name)(value), set(value)), ...props },
        <>
          <Box />
          {on && onBody(<Box at={[300, 100, 200, 400]} />)}
        </>,
      )
    }
  </State>
);

testEach(
  [mouse, pen],
  'Intent: it starts after its delay, and tells handlers, observers and the hook',
  async (device) => {
    let enteredAt;
    const onIntentStart = ({ type, pointerType }) =>
      log.push(`${type} ${pointerType} ${performance.now() - enteredAt >= 395}`);
    addEventListener('pointerover', () => (enteredAt = performance.now()), true);
    await render(
      <Watch hook={useHoverIntent}>
        <Observer of={HoverIntent} onIntentEnd={say('observed')}>
          {intent('change', { delay: undefined, onIntentStart })}
        </Observer>
      </Watch>,
    );
    await device.move(150, 150);
    await expectLog(`intentstart ${device.name} true`, 'change true', 'state true');
    await device.move(150, 400);
    await expectLog('observed', 'change false', 'state false');
  },
);

test('Intent: a pointer that only passes does not start it, and trace says so', async () => {
  const drops = traceDrops();
  await render(intent('a', { delay: NEVER }));
  await mouse.move(150, 150);
  await mouse.move(150, 400);
  await expect(() => [log, drops()], [[], ['HoverIntent: left before its delay']]);
});

test('Intent: a finger does not start it', ['touch'], async () => {
  await render(intent('a'));
  await touch.tap(150, 150);
  await expectLog();
});

test('Intent: every one around the pointer is on, and no Hover inside gets in the way', async () => {
  await render(
    intent(
      'outer',
      {},
      <div>
        {intent(
          'inner',
          {},
          <Hover>
            <Box />
          </Hover>,
        )}
      </div>,
    ),
  );
  await mouse.move(150, 150);
  await expectLog('outer true', 'inner true');
});

test('Intent: of one group only the innermost is on', async () => {
  await render(
    intent(
      'outer',
      { group: 'tips' },
      <Box at={[0, 0, 400, 400]}>{intent('inner', { group: 'tips' })}</Box>,
    ),
  );
  await mouse.move(300, 300);
  await mouse.move(150, 150);
  await expectLog('outer true', 'outer false', 'inner true');
});

test('Intent: a neighbour of its group starts at once, after the other has ended, until the group has cooled', async () => {
  await render(
    <>
      {intent('a', { group: 'tips' })}
      {intent('b', { group: 'tips', delay: NEVER }, <Box at={[200, 100]} />)}
      {intent('c', { delay: NEVER }, <Box at={[300, 100]} />)}
    </>,
  );
  await mouse.move(150, 150);
  await mouse.move(250, 150);
  await mouse.move(350, 150);
  await expectLog('a true', 'a false', 'b true', 'b false');
  await wait(300);
  await mouse.move(250, 150);
  await expectLog();
});

test('Intent: it stays on while a button that went down in it is held', async () => {
  await render(intent('a'));
  await mouse.down(150, 150);
  await mouse.move(500, 400, 3);
  await expectLog('a true');
  await mouse.up();
  await expectLog('a false');
});

test('Intent: with endOnPress a press ends it, or its delay, until the pointer has left and come back', async () => {
  await render(intent('a', { endOnPress: true }));
  await mouse.tap(150, 150);
  await mouse.move(160, 160);
  await expectLog('a true', 'a false');
  await mouse.move(150, 400);
  await mouse.move(150, 150);
  await expectLog('a true');
  await mouse.move(150, 400);
  await expectLog('a false');
  await render(intent('a', { endOnPress: true, delay: 500 }));
  await mouse.tap(150, 150);
  await wait(500);
  await expectLog();
});

const crossed = intent('crossed', {}, <Box at={[200, 200, 100, 100]} onClick={say('click')} />);

async function setOff() {
  await render(
    <>
      {withPopup('a')}
      {crossed}
    </>,
  );
  await mouse.move(180, 180);
  await expectLog('a true');
}

test('Intent: it stays on across a gap and over other items, and no other starts meanwhile', async () => {
  await setOff();
  await mouse.move(320, 320, 5);
  await wait(400);
  await expectLog();
  await mouse.move(150, 150, 4);
  await expectLog();
});

test('Intent: veering away ends it at once', async () => {
  await setOff();
  await mouse.move(230, 230, 2);
  await mouse.move(210, 260);
  const atOnce = [...log];
  await expect(() => atOnce, ['a false', 'crossed true']);
});

test('Intent: resting on the way ends it, and the item there starts', async () => {
  await setOff();
  await mouse.move(250, 250, 2);
  await expectLog('a false', 'crossed true');
});

test('Intent: a click on the way is not blocked', async () => {
  await setOff();
  await mouse.move(250, 250, 2);
  await mouse.tap(250, 250);
  await expect(() => log.filter((line) => line === 'click'), ['click']);
});

test('HoverIntent: a button that went down during the delay holds it too', async () => {
  await render(intent('a', { delay: 500 }));
  await mouse.down(150, 150);
  await expectLog('a true');
  await mouse.move(500, 400);
  await expectLog();
  await mouse.up();
  await expectLog('a false');
});

test('Intent: it crosses to a popup in a wrapper that fills the window, and changes nothing in the page', async () => {
  await render(
    intent(
      'a',
      {},
      <>
        <Box />
        {onBody(
          <div style={{ position: 'fixed', inset: 0, overflow: 'hidden', pointerEvents: 'none' }}>
            <Box at={[230, 100]} style={{ position: 'absolute', pointerEvents: 'auto' }} />
          </div>,
        )}
      </>,
    ),
  );
  new MutationObserver(say('changed')).observe(document, {
    subtree: true,
    attributes: true,
    childList: true,
  });
  await mouse.move(150, 150);
  await mouse.move(270, 150, 6);
  await expectLog('a true');
});

test('Intent: with endOnPress, it does not start while a button that went down elsewhere is held', async () => {
  await render(
    <HoverIntent delay={0} endOnPress onIntentChange={say('intent')}>
      <Box />
    </HoverIntent>,
  );
  await mouse.down(400, 400);
  await mouse.move(150, 150, 3);
  await expectLog();
  await mouse.up();
  // WebKit says that the pointer is back where it went down, until it next moves.
  await mouse.move(160, 160);
  await expect(() => log.at(-1), 'intent true');
});
