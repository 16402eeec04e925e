// Which control a scope counts as its opener, and where focus rests when no control should have it.
import { startTransition } from 'react';
import { FocusScope, Keyboard, ModalScope, Pressable } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  mouse,
  render,
  say,
  State,
  test,
  testEach,
  touch,
  wait,
} from '../../../kit.jsx';
import { expectTabs, onBody, tapOn } from '../../../scenes.jsx';

const menuOpenedBy = (trigger) => (
  <State initial={false}>
    {(isOpen, setOpen) => (
      <>
        <input id="field" />
        {trigger(() => setOpen(true))}
        {isOpen && (
          <FocusScope autoFocus restoreFocus>
            <input id="item" onKeyDown={() => setOpen(false)} />
          </FocusScope>
        )}
      </>
    )}
  </State>
);

const button = (props) => <Box as="button" id="trigger" {...props} />;

for (const [name, trigger] of Object.entries({
  onPressStart: (open) => <Pressable onPressStart={open}>{button()}</Pressable>,
  onPointerDown: (open) => button({ onPointerDown: open }),
  onMouseDown: (open) => button({ onMouseDown: open }),
})) {
  testEach(
    [mouse, touch],
    `Opener: a scope that opens in ${name} keeps focus, and gives it to the trigger`,
    async (device) => {
      await render(menuOpenedBy(trigger));
      $('field').focus();
      await tapOn('trigger', device);
      await expectFocus('item');
      await keys.press('Escape');
      await expectFocus('trigger');
    },
  );
}

test('Opener: with preventFocusOnPress, what had focus stays the opener', async () => {
  await render(
    menuOpenedBy((open) => (
      <Pressable preventFocusOnPress onPressStart={open}>
        {button()}
      </Pressable>
    )),
  );
  $('field').focus();
  await tapOn('trigger');
  await expectFocus('item');
  await keys.press('Escape');
  await expectFocus('field');
});

for (const [when, schedule, wanted] of [
  ['in a transition', startTransition, 'trigger'],
  ['over a second later', (open) => setTimeout(open, 1200), 'body'],
]) {
  test(`Opener: with nothing focused, a scope that opens ${when} gives focus to ${wanted}`, async () => {
    await render(
      menuOpenedBy((open) => (
        <Pressable preventFocusOnPress onPress={() => schedule(open)}>
          {button()}
        </Pressable>
      )),
    );
    await tapOn('trigger');
    await expectFocus('item');
    await keys.press('Escape');
    await expectFocus(wanted);
  });
}

for (const closing of ['unmount', 'are disabled']) {
  test(`Opener: scopes that ${closing} together give focus to the first one’s opener`, async () => {
    const scope = (id, isOpen, hasOpened) =>
      (closing === 'unmount' ? isOpen : hasOpened) &&
      onBody(
        <FocusScope autoFocus restoreFocus disabled={!isOpen}>
          <input id={id} />
        </FocusScope>,
      );
    const view = (depth, deepest = depth) => (
      <>
        <input id="opener" />
        <input id="elsewhere" />
        {scope('second', depth > 1, deepest > 1)}
        {scope('first', depth > 0, deepest > 0)}
      </>
    );
    await render(view(0));
    $('opener').focus();
    await render(view(1));
    $('elsewhere').focus();
    await render(view(2));
    await expectFocus('second');
    await render(view(0, 2));
    await expectFocus('opener');
  });
}

const dialog = (props, field) => (
  <ModalScope {...props}>
    <Box id="dialog" role="dialog" at={[100, 100, 300, 200]}>
      <Keyboard shortcuts={{ F2: say('shortcut') }}>
        <input id="name" {...field} />
      </Keyboard>
      <p id="text">Text</p>
      <input id="last" />
    </Box>
  </ModalScope>
);

test('Resting: without autoFocus a modal focuses its outermost element, unless a child has taken focus', async () => {
  await render(dialog({ autoFocus: false }));
  await expectFocus('dialog');
  await mouse.tap(700, 500);
  await expectFocus('dialog');
  await expectTabs('Shift+Tab', 'last', 'name');
  await expect(() => $('dialog').hasAttribute('tabindex'), false);
  await render(null);
  await render(dialog({ autoFocus: false }, { autoFocus: true }));
  await expectFocus('name');
});

for (const [name, leave] of Object.entries({
  'a tap on the text': () => tapOn('text', touch),
  'the Done key': () => $('name').blur(),
})) {
  test(
    `Resting: after a touch, ${name} leaves focus on the dialog, and keys work from there`,
    ['touch'],
    async () => {
      await render(dialog());
      await tapOn('name', touch);
      await wait(400);
      await leave();
      await expectFocus('dialog');
      await keys.press('F2');
      await expectLog('shortcut');
      await expectTabs('Tab', 'name');
    },
  );
}
