import { useState } from 'react';
import * as library from 'react-responders';
import { Press, test, testEach } from '../../../forms.jsx';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  test as testOnce,
  touch,
} from '../../../kit.jsx';
import { Observer } from '../../../scenes.jsx';

const { Drag, FocusGroup, Pressable, VirtualFocus } = library;

const handlers = {
  onPressChange: say('pressed'),
  onPress: say('press'),
  onLongPress: say('long'),
  delayLongPress: 60_000,
};

const form = (props, onSubmit = say('submit')) => (
  <form onSubmit={(event) => (event.preventDefault(), onSubmit())} onClick={say('click')}>
    <input id="name" />
    <Press {...handlers} {...props}>
      <Box as="button" id="save" />
    </Press>
  </form>
);

testEach(
  [mouse, touch],
  'pending: a pointer neither presses nor clicks, until the wait is over',
  async (device) => {
    await render(form({ pending: true, delayLongPress: 0 }));
    await device.tap(150, 150);
    await expectLog();
    await render(form());
    await device.tap(150, 150);
    await expectLog('pressed true', 'click', 'pressed false', 'press', 'submit');
  },
);

test('pending: no key, Enter in a field or script presses, clicks or submits', async () => {
  await render(
    <Observer of={library.Press} onPress={say('observed')}>
      {form({ pending: true })}
    </Observer>,
  );
  $('name').focus();
  await keys.press('Enter', 'Tab', 'Enter', ' ');
  $('save').click();
  await expect(() => [log, focusedId()], [[], 'save']);
});

test('pending: a link is not followed, with a modifier or the middle button either', async () => {
  await render(
    <Press pending preventDefault={false}>
      <Box as="a" id="link" href="#away" />
    </Press>,
  );
  await mouse.tap(150, 150);
  $('link').focus();
  await keys.press('Enter');
  const isAllowed = (type, init) =>
    $('link').dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, ...init }));
  const allowed = [isAllowed('click', { ctrlKey: true }), isAllowed('auxclick', { button: 1 })];
  await expect(() => [location.hash, allowed], ['', [false, false]]);
});

const HOLDS = {
  mouse: [() => mouse.down(150, 150), () => mouse.up()],
  Space: [() => keys.down(' '), () => keys.up(' ')],
};

for (const [name, [down, up]] of Object.entries(HOLDS)) {
  test(`pending: it ends a press whose click has not come (${name})`, async () => {
    await render(form());
    $('save').focus();
    await down();
    await render(form({ pending: true }));
    await expectLog('pressed true', 'pressed false');
    await up();
    await expectLog();
  });

  test(`pending: a stroke that began during the wait does nothing after it (${name})`, async () => {
    await render(form({ pending: true }));
    $('save').focus();
    await down();
    await render(form());
    await up();
    await expectLog();
  });
}

test('pending: the Enter that began the wait still presses, once', async () => {
  await render(
    <State>{(pending, set) => form({ pending }, () => (log.push('submit'), set(true)))}</State>,
  );
  $('save').focus();
  await keys.down('Enter');
  await expectLog('pressed true', 'click', 'submit');
  await keys.up('Enter');
  await keys.press('Enter');
  await expectLog('pressed false', 'press');
});

test("pending: the click that began the wait still reaches its label's checkbox", async () => {
  await render(
    <State>
      {(pending, set) => (
        <Press pending={pending} onPress={() => (log.push('press'), set(true))}>
          <Box as="label">
            <input id="box" type="checkbox" />
          </Box>
        </Press>
      )}
    </State>,
  );
  await mouse.tap(180, 180);
  await mouse.tap(180, 140);
  await expect(() => [log, $('box').checked], [['press'], true]);
});

test('pending: it shields an outer Press, and leaves an inner control its input', async () => {
  await render(
    <Press onPress={say('outer')}>
      <div tabIndex={0}>
        <Press pending skipControls onPress={say('inner')}>
          <Box tabIndex={0}>
            <Box as="button" at={[100, 100, 30, 30]} onClick={say('control')} />
          </Box>
        </Press>
      </div>
    </Press>,
  );
  await mouse.tap(180, 180);
  await mouse.tap(110, 110);
  await expectLog('control');
});

test('pending: preventFocusOnPress still holds', async () => {
  await render(form({ pending: true, preventFocusOnPress: true }));
  $('name').focus();
  await mouse.tap(150, 150);
  await expectFocus('name');
});

test('pending: a touch on its slop clicks nothing behind it', ['touch'], async () => {
  await render(
    <Box at={[0, 0, 400, 400]} onClick={say('behind')}>
      <Press pending hitSlop={60} onPress={say('press')}>
        <Box as="button" />
      </Press>
    </Box>,
  );
  await touch.tap(250, 150);
  await expectLog();
});

testOnce('pending: a Pressable keeps its focus, its hover and their attributes', async () => {
  function Saving() {
    const [pending, setPending] = useState(false);
    return (
      <Pressable
        pending={pending}
        onPress={() => setPending(true)}
        onBlur={say('blur')}
        onHoverEnd={say('left')}
      >
        <Box as="button" id="save" aria-busy={pending} />
      </Pressable>
    );
  }
  await render(<Saving />);
  await mouse.move(150, 150);
  await keys.press('Tab', 'Enter');
  await keys.down(' ');
  await expect(
    () => [log, $('save').getAttribute('aria-busy'), Object.keys($('save').dataset).sort()],
    [[], 'true', ['focusVisible', 'focused', 'hovered']],
  );
  await keys.up(' ');
});

testOnce("pending: it is still a group's item, and a Drag still starts on it", async () => {
  await render(
    <FocusGroup>
      <button id="first" />
      <Drag keyboardStep={0} onDragEnd={sayBy('dragged')}>
        <Pressable pending>
          <Box as="button" id="save" />
        </Pressable>
      </Drag>
    </FocusGroup>,
  );
  await keys.press('Tab', 'ArrowRight');
  await expectFocus('save');
  await mouse.drag([150, 150], [190, 150], 2);
  await expectLog('dragged mouse');
});

testOnce("pending: VirtualFocus's Enter does not choose it", async () => {
  await render(
    <VirtualFocus>
      <input id="field" />
      {[true, false].map((pending) => (
        <Pressable key={pending} pending={pending} onPress={say(`press ${pending}`)}>
          <p role="option" tabIndex={-1} onClick={say(`click ${pending}`)}>
            Option
          </p>
        </Pressable>
      ))}
    </VirtualFocus>,
  );
  $('field').focus();
  await keys.press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
  await expectLog('click false', 'press false');
});
