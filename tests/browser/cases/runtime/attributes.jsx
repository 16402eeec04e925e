// The states of Drag, Swipe, Pinch and FocusWithin, as attributes.
import { Drag, Draggable, FocusWithin, Pinch, Swipe } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
} from '../../kit.jsx';
import { onBody } from '../../scenes.jsx';

const having = (name) => () => [...document.querySelectorAll(`[${name}]`)].map(({ id }) => id);

async function hold() {
  await mouse.down(150, 150);
  await mouse.move(170, 150, 2);
}

for (const [Gesture, name, onChange] of [
  [Drag, 'data-drag-active', 'onDragChange'],
  [Swipe, 'data-swiping', 'onSwipeChange'],
]) {
  test(`${name}: it is on the moving target through renders, and goes with any end`, async () => {
    const view = (props) => (
      <Gesture {...props}>
        <Box id="a" title={String(Math.random())} />
        <p id="b" />
      </Gesture>
    );
    for (const end of [
      mouse.up,
      () => keys.press('Escape'),
      () => render(view({ disabled: true })),
    ]) {
      await render(view());
      await hold();
      await render(view());
      await expect(() => [having(name)(), $('a').getAttribute(name)], [['a'], '']);
      await end();
      await expect(having(name), []);
      if (end !== mouse.up) await mouse.up();
    }
  });

  test(`${name}: the app's own value stands`, async () => {
    await render(
      <State initial={false}>
        {(on, set) => (
          <Gesture {...{ [onChange]: set }}>
            <Box id="a" {...{ [name]: on ? 'yes' : '' }} />
          </Gesture>
        )}
      </State>,
    );
    await hold();
    await expect(() => $('a').getAttribute(name), 'yes');
    await mouse.up();
    await expect(() => $('a').getAttribute(name), '');
  });
}

test('data-drag-active: a Draggable does not have it, and a Drag has no data-dragging', async () => {
  for (const [Gesture, wanted] of [
    [Draggable, [[], ['a']]],
    [Drag, [['a'], []]],
  ]) {
    await render(
      <Gesture>
        <Box id="a" />
      </Gesture>,
    );
    await hold();
    await expect(() => [having('data-drag-active')(), having('data-dragging')()], wanted);
    await mouse.up();
  }
});

test("data-pinching: it is there during a pinch, and an empty value of the app's stays", async () => {
  const seen = [];
  const view = (own) => (
    <Pinch>
      <Box id="a" tabIndex={0} data-pinching={own} />
    </Pinch>
  );
  await render(view());
  new MutationObserver((records) => seen.push(...records.map(({ oldValue }) => oldValue))).observe(
    $('a'),
    { attributeFilter: ['data-pinching'], attributeOldValue: true },
  );
  await keys.press('Tab', '-');
  await expect(() => [seen, having('data-pinching')()], [[null, ''], []]);
  await render(view(''));
  await keys.press('-');
  await expect(having('data-pinching'), ['a']);
});

const within = having('data-focus-within');

test('data-focus-within: every FocusWithin around the focus has it, also through a portal', async () => {
  await render(
    <>
      <FocusWithin>
        <div id="outer">
          <input id="first" />
          <FocusWithin>
            <p id="inner" />
            <p id="also" />
            {onBody(<input id="far" />)}
          </FocusWithin>
        </div>
      </FocusWithin>
      <input id="outside" />
    </>,
  );
  for (const [id, wanted] of [
    ['first', ['outer']],
    ['far', ['outer', 'inner', 'also']],
    ['outside', []],
  ]) {
    $(id).focus();
    await expect(within, wanted);
  }
});

test('data-focus-within: it follows a new target, and stays while one of two responders has it', async () => {
  const view = (id, inner, outer) => (
    <FocusWithin {...outer}>
      <FocusWithin {...inner}>
        <p key={id} id={id} />
        {onBody(<input autoFocus />)}
      </FocusWithin>
    </FocusWithin>
  );
  await render(view('a'));
  await expect(within, ['a']);
  await render(view('b', { disabled: true }));
  await expect(within, ['b']);
  await render(view('b', { disabled: true }, { disabled: true }));
  await expect(within, []);
});

test('Swipe: it starts past the threshold, and each start has one end', async () => {
  const tell = ({ type, canceled }) => void log.push(canceled ? `${type} canceled` : type);
  await render(
    <Swipe
      minDistance={10}
      onSwipeStart={tell}
      onSwipeChange={say('swiping')}
      onSwipeMove={tell}
      onSwipeRight={tell}
      onSwipeEnd={tell}
    >
      <Box />
    </Swipe>,
  );
  await mouse.drag([150, 150], [154, 150], 1);
  await mouse.drag([150, 150], [170, 150], 1);
  await expectLog(
    'swipestart',
    'swiping true',
    'swipemove',
    'swiperight',
    'swipeend',
    'swiping false',
  );
  await mouse.down(150, 150);
  await mouse.move(170, 150);
  await keys.press('Escape');
  await mouse.up();
  await expectLog('swipestart', 'swiping true', 'swipemove', 'swipeend canceled', 'swiping false');
});
