import { Dwell } from 'example:Dwell';
import { Button } from '../../../../../stories/recipes/Button.tsx';
import { Card } from '../../../../../stories/recipes/Card.tsx';
import { Buttons } from '../../../../../stories/recipes/examples/Buttons.tsx';
import { Repeat, Stepper } from '../../../../../stories/recipes/Repeat.tsx';
import { TailwindButton } from '../../../../../stories/recipes/TailwindButton.tsx';
import { ENDINGS, holdMouse } from '../../../endings.jsx';
import { expect, expectLog, keys, log, mouse, say, test, testEach, touch } from '../../../kit.jsx';
import { find, focused, named, output, placeOf, show, tap } from './stage.js';

const styleOf = (name) => getComputedStyle(named(name));

testEach([mouse, touch], 'Recipe: a button shrinks while held, and presses', async (device) => {
  await show(<Buttons />);
  await device.down(...(await placeOf('Save')));
  await expect(() => styleOf('Save').scale, '0.96');
  await device.up();
  await tap(device, 'Delete');
  await expect(() => [output(), styleOf('Save').scale], [`Saved by ${device.name}`, 'none']);
});

test('Recipe: a button has a ring for the keys, and presses by them', async () => {
  await show(<Buttons />);
  await keys.press('Tab', 'Tab', ' ');
  await expect(
    () => [focused(), styleOf('Cancel').outlineStyle, output()],
    ['Cancel', 'solid', 'Canceled by keyboard'],
  );
});

test('Recipe: a pending button keeps its ring and its width, and does not press', async () => {
  const view = (pending) => (
    <Button pending={pending} onPress={say('press')}>
      Upload
    </Button>
  );
  await show(view(false));
  const { offsetWidth } = named('Upload');
  await keys.press('Tab', 'Enter');
  await show(view(true));
  await keys.press('Enter', ' ');
  await expect(
    () => [
      styleOf('Upload').outlineStyle,
      named('Upload').offsetWidth,
      named('Upload').ariaDisabled,
    ],
    ['solid', offsetWidth, 'true'],
  );
  await expectLog('press');
});

test("Recipe: each of the Tailwind button's variants names an attribute that it gets", async () => {
  await show(<TailwindButton onPress={say('press')}>Save</TailwindButton>);
  const variants = named('Save').className.match(/data-[\w-]+(?=:)/g);
  await mouse.move(...(await placeOf('Save')));
  await keys.press('Tab');
  await keys.down(' ');
  await expect(
    () => variants.filter((name) => named('Save').hasAttribute(name)),
    ['data-focus-visible', 'data-hovered', 'data-pressed'],
  );
  await keys.up(' ');
  await expectLog('press');
});

test("Recipe: the card rises when somebody else's Hover is hovered", async () => {
  await show(<Card />);
  await mouse.move(...(await placeOf(find('article'))));
  await expect(() => find('article').dataset.raised, 'true');
});

testEach([mouse, touch], 'Recipe: a held stepper repeats until it is let go', async (device) => {
  await show(<Stepper />);
  await device.down(...(await placeOf('More')));
  await expect(() => Number(output()) > 2, true);
  await device.up();
  await new Promise(requestAnimationFrame);
  await expect(output, output());
});

test('Recipe: the stepper takes one step for a key', async () => {
  await show(<Stepper />);
  await keys.press('Tab', 'Enter', ' ');
  await expect(output, '-2');
});

for (const [name, end] of Object.entries({ 'the release': () => mouse.up(), ...ENDINGS })) {
  test(`Recipe: Repeat and the reference's Dwell end with ${name}`, async () => {
    await show(
      <Repeat interval={10} onRepeat={say('repeat')}>
        <Dwell delay={60_000}>
          <button>Hold</button>
        </Dwell>
      </Repeat>,
    );
    const states = () => Object.keys(named('Hold').dataset).sort();
    const down = await holdMouse(...(await placeOf('Hold')));
    await expect(() => [states(), log.length > 1], [['dwelling', 'pressed'], true]);
    await end(named('Hold'), down);
    await expect(states, []);
    log.length = 0;
    await expectLog();
  });
}
