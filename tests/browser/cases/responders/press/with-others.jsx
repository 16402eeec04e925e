// Press beside styles, roles and other responders.
import { Pinch, Press, Pressable } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  test,
  touch,
} from '../../../kit.jsx';
import { addCss, tall, tapOn } from '../../../scenes.jsx';

test('Press: a Pressable that shrinks when pressed takes a click at its edge', async () => {
  addCss('[data-pressed]{scale:.9}');
  await render(
    <Pressable onPress={say('press')}>
      <Box as="button" at={[50, 100, 700, 100]} />
    </Pressable>,
  );
  await mouse.tap(53, 150);
  await expectLog('press');
});

test('Press: with skipControls, an item with a control’s role and any tabindex keeps its click', async () => {
  const roles =
    'checkbox radio switch tab menuitem menuitemradio slider spinbutton textbox searchbox combobox note';
  await render(
    <Pressable onPress={say('card')}>
      <Box tabIndex={0} at={[100, 100, 300, 400]}>
        {roles.split(' ').map((role) => (
          <div key={role} id={role} role={role} tabIndex={-1}>
            {role}
          </div>
        ))}
      </Box>
    </Pressable>,
  );
  for (const role of roles.split(' ').slice(0, -1)) await tapOn(role);
  await expectLog();
  await tapOn('note');
  await expectLog('card');
});

test('Press: slop takes no touch from a Pinch target', ['touch'], async () => {
  await render(
    <>
      <Press hitSlop={60} onPress={say('press')}>
        <Box as="button" />
      </Press>
      <Pinch>
        <Box at={[210, 100]} />
      </Pinch>
    </>,
  );
  await touch.tap(250, 150);
  await expectLog();
  await touch.tap(150, 250);
  await expectLog('press');
});

test(
  'Press: preventFocusOnPress holds on a scrollbar, which still scrolls',
  ['devtools'],
  async () => {
    await render(
      <>
        <input id="field" autoFocus />
        <Press preventFocusOnPress onPress={say('press')}>
          <Box id="list" tabIndex={-1} style={{ overflow: 'auto' }}>
            {tall}
          </Box>
        </Press>
      </>,
    );
    await mouse.tap(193, 170);
    await expect(() => [focusedId(), $('list').scrollTop > 0, log], ['field', true, []]);
  },
);

for (const [Subject, hash] of [
  [Pressable, '#there'],
  [Press, ''],
]) {
  test(`Press: Space does to a link with a role what Enter would, in ${Subject.displayName}`, async () => {
    await render(
      <Subject onPress={sayBy('press')}>
        <a id="item" href="#there" role="menuitem">
          Item
        </a>
      </Subject>,
    );
    $('item').focus();
    await keys.press(' ');
    await expect(() => [location.hash, log], [hash, ['press keyboard']]);
  });
}

test('Press: an onLongPress that is added during the press is called', async () => {
  await render(
    <State initial={false}>
      {(pressed, setPressed) => (
        <Press
          delayLongPress={200}
          onPressChange={setPressed}
          onLongPress={pressed ? say('long') : undefined}
        >
          <Box as="button" />
        </Press>
      )}
    </State>,
  );
  await mouse.down(150, 150);
  await expectLog('long');
  await mouse.up();
});
