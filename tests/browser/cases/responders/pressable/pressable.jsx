// What Pressable adds. The cases of Press, Hover and Focus are played with it too: see ../forms.jsx.
import { Profiler } from 'react';
import {
  Focus,
  Hover,
  Press,
  Pressable,
  useFocus,
  useFocusVisible,
  useHover,
  usePress,
} from 'react-responders';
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
  test,
  touch,
} from '../../../kit.jsx';
import { Observer, Watch } from '../../../scenes.jsx';

const statesOf = (id) => () =>
  Object.entries($(id).dataset)
    .map(([name, value]) => name + value)
    .sort();
const expectStates = (...states) => expect(statesOf('own'), states.sort());
const button = (props, own) => (
  <Pressable {...props}>
    <Box as="button" id="own" {...own} />
  </Pressable>
);

test('Pressable: it shows each state as an empty attribute, with no render', async () => {
  let renders = 0;
  await render(
    <Profiler id="" onRender={() => renders++}>
      {button()}
    </Profiler>,
  );
  renders = 0;
  await keys.press('Tab');
  await expectStates('focused', 'focusVisible');
  await mouse.move(150, 150);
  await expectStates('focused', 'focusVisible', 'hovered');
  await mouse.down(150, 150);
  await expectStates('focused', 'hovered', 'pressed');
  await mouse.up();
  await mouse.tap(500, 400);
  await expectStates();
  await expect(() => renders, 0);
});

test('Pressable: a finger presses it and does not hover it', ['touch'], async () => {
  await render(button());
  await touch.down(150, 150);
  await expectStates('pressed');
  await touch.up();
  // A finger that stayed down for long gives no focus.
  await touch.tap(150, 150);
  await expectStates('focused');
});

test("Pressable: its attributes survive the child's renders, and are gone after any end", async () => {
  await render(button());
  await keys.press('Tab');
  await mouse.down(150, 150);
  await render(button({}, { className: 'new' }));
  await expectStates('focused', 'hovered', 'pressed');
  await render(button({ disabled: true }));
  await expectStates();
  await render(button());
  await mouse.up();
  await mouse.down(151, 150);
  const element = $('own');
  await render(null);
  await mouse.up();
  await expect(() => Object.keys(element.dataset), []);
});

for (const [name, Inner] of Object.entries({ Hover, Pressable })) {
  test(`Pressable: data-hovered stays over an inner ${name}`, async () => {
    await render(
      <Pressable onHoverChange={say('outer')}>
        <Box id="own" at={[0, 0, 400, 400]}>
          <Inner>
            <Box />
          </Inner>
        </Box>
      </Pressable>,
    );
    await mouse.move(300, 300);
    await mouse.move(150, 150);
    await expectStates('hovered');
    await expectLog('outer true', 'outer false');
    await mouse.move(600, 300);
    await expectStates();
  });
}

test('Pressable: it counts as Press, Hover and Focus for observers, state hooks and outer responders', async () => {
  const outer = say('outer');
  await render(
    <Observer of={Focus} onFocus={({ type }) => log.push(type)}>
      <Observer of={Hover} onHoverStart={({ type }) => log.push(type)}>
        <Observer of={Press} onPress={({ type }) => log.push(type)}>
          <Observer of={Pressable} onPress={say('as Pressable')}>
            <Press onPress={outer}>
              <div>
                <Watch hook={useFocusVisible} name="ring">
                  <Watch hook={useHover} name="hovered">
                    <Watch hook={usePress} name="pressed">
                      {button()}
                    </Watch>
                  </Watch>
                </Watch>
              </div>
            </Press>
          </Observer>
        </Observer>
      </Observer>
    </Observer>,
  );
  await keys.press('Tab');
  await expectLog('focus', 'ring true');
  await keys.press('Enter');
  await expectLog('pressed true', 'as Pressable', 'press', 'pressed false');
  await mouse.move(150, 150);
  await expectLog('hoverstart', 'hovered true');
});

test('Pressable: it follows a link and leaves inner controls alone, unless asked', async () => {
  const view = (props) => (
    <Pressable onPress={say('press')} {...props}>
      <Box as="a" href="#followed" at={[0, 0, 400, 400]}>
        <Box as="input" />
      </Box>
    </Pressable>
  );
  await render(view({ preventDefault: true, skipControls: false }));
  await mouse.tap(150, 150);
  await expect(() => [location.hash, log], ['', ['press']]);
  await render(view());
  await mouse.tap(300, 300);
  await mouse.tap(150, 150);
  await expect(() => [location.hash, log], ['#followed', ['press', 'press']]);
});

test('Pressable: a label with no control is only text in it', async () => {
  await render(
    <Pressable onPress={say('press')}>
      <Box role="button" tabIndex={0}>
        <Box as="label" />
      </Box>
    </Pressable>,
  );
  await mouse.tap(150, 150);
  await expectLog('press');
});

test('Pressable: it counts for useFocus', async () => {
  await render(
    <Watch hook={useFocus} name="focused">
      {button()}
    </Watch>,
  );
  await keys.press('Tab');
  await expectLog('focused true');
});
