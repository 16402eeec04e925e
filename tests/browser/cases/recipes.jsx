// The recipes of the Storybook, used as a person would.
import { Card } from '../../../stories/recipes/Card.tsx';
import { CommandPalette } from '../../../stories/recipes/CommandPalette.tsx';
import { DraggableCard } from '../../../stories/recipes/DraggableCard.tsx';
import { HidingHeader } from '../../../stories/recipes/HidingHeader.tsx';
import { EditMenu } from '../../../stories/recipes/Menu.tsx';
import { InviteModal } from '../../../stories/recipes/Modal.tsx';
import { Notes } from '../../../stories/recipes/Notes.tsx';
import { Stepper } from '../../../stories/recipes/Repeat.tsx';
import { Slider } from '../../../stories/recipes/Slider.tsx';
import { SwipeList } from '../../../stories/recipes/SwipeList.tsx';
import { Tooltip } from '../../../stories/recipes/Tooltip.tsx';
import { WheelZoom } from '../../../stories/recipes/WheelZoom.tsx';
import look from '../../../stories/support/look.css?raw';
import { centre, expect, keys, mouse, render, test, testEach, touch, wait } from '../kit.jsx';

const show = (recipe) =>
  render(
    <div className="stage">
      <style>{look}</style>
      {recipe}
    </div>,
  );
const find = (selector) => document.querySelector(selector);
const button = (text) =>
  [...document.querySelectorAll('button')].find((one) => one.textContent.startsWith(text));
const output = () => find('output').textContent;
const focusedText = () =>
  document.activeElement.type === 'email' ? 'email' : document.activeElement.textContent;
const slide = (device, element, x, y) =>
  device.drag(centre(element), [centre(element)[0] + x, centre(element)[1] + y]);

testEach([mouse, touch], 'Recipe: the menu closes when an item is pressed', async (device) => {
  await show(<EditMenu />);
  await device.tap(...centre(button('Edit')));
  await expect(focusedText, 'Cut');
  await device.tap(...centre(button('Copy')));
  await expect(() => [output(), find('[role=menu]'), focusedText()], ['Copy chosen', null, 'Edit']);
});

test('Recipe: the menu works by keys', async () => {
  await show(<EditMenu />);
  button('Edit').focus();
  await keys.press('Enter', 'ArrowUp', ' ');
  await expect(() => [output(), focusedText()], ['Paste chosen', 'Edit']);
});

for (const [name, dismiss] of Object.entries({
  Escape: () => keys.press('Escape'),
  'a click': () => mouse.tap(20, 20),
})) {
  test(`Recipe: the modal traps focus, and ${name} closes its popover and then it`, async () => {
    await show(<InviteModal />);
    await mouse.tap(...centre(button('Invite')));
    await keys.press('Shift+Tab');
    await expect(focusedText, 'Send');
    await keys.press('Tab', 'Tab', 'Enter');
    await expect(focusedText, 'Viewer');
    await dismiss();
    await expect(
      () => [!!find('[role=menu]'), !!find('[role=dialog]'), focusedText()],
      [false, true, 'Role: Viewer'],
    );
    await dismiss();
    await expect(() => [find('[role=dialog]'), focusedText()], [null, 'Invite someone']);
  });
}

test('Recipe: the card rises, and the tooltip shows until Escape', async () => {
  await show(
    <>
      <Card />
      <Tooltip text="Tip">{() => <button>Share</button>}</Tooltip>
    </>,
  );
  await mouse.move(...centre(find('article')));
  await expect(() => find('article').dataset.raised, 'true');
  await mouse.move(...centre(button('Share')));
  await expect(() => find('[role=tooltip]').hidden, false);
  await keys.press('Escape');
  await expect(() => find('[role=tooltip]').hidden, true);
});

test('Recipe: the command palette opens, filters and runs', async () => {
  await show(<CommandPalette />);
  await keys.press('Control+k', 'r', 'e', 'ArrowDown', 'Enter');
  await expect(output, 'Ran “Rename”');
});

testEach(
  [mouse, touch],
  'Recipe: in the list a tap presses and a sideways move swipes, once each',
  async (device) => {
    await show(<SwipeList />);
    await device.tap(...centre(button('Archive')));
    await expect(() => parseInt(output()), 29);
    await slide(device, button('Archive'), -150, 10);
    await expect(() => [parseInt(output()), find('ul').scrollTop], [28, 0]);
    await slide(device, find('li:nth-child(5) button'), 10, -150);
    await expect(() => parseInt(output()), 28);
  },
);

test('Recipe: in the list a vertical move only scrolls', ['touchScroll'], async () => {
  await show(<SwipeList />);
  await slide(touch, find('li:nth-child(5) button'), 10, -150);
  await expect(() => [parseInt(output()), find('ul').scrollTop > 0], [30, true]);
});

testEach(
  [mouse, touch],
  'Recipe: the slider follows a pointer and the arrow keys',
  async (device) => {
    await show(<Slider />);
    await slide(device, find('.thumb'), find('.track').clientWidth / 4, 0);
    await expect(output, '65%');
    find('.thumb').focus();
    await keys.press('ArrowLeft', 'ArrowLeft', 'ArrowUp');
    await expect(output, '60%');
  },
);

testEach(
  [mouse, touch],
  'Recipe: the card drags by its link and its button, which still work',
  async (device) => {
    await show(<DraggableCard />);
    await slide(device, find('a'), 60, 0);
    await slide(device, button('Like'), 0, 80);
    await expect(
      () => [find('article').style.translate, button('Like').textContent, location.hash],
      ['60px 80px', 'Like (0)', ''],
    );
    await device.tap(...centre(button('Like')));
    await device.tap(...centre(find('a')));
    await expect(() => [button('Like').textContent, location.hash], ['Like (1)', '#more']);
  },
);

for (const [name, needs, scroll] of [
  ['wheel', [], (by) => mouse.wheel(by)],
  ['finger', ['touchScroll'], (by) => slide(touch, find('section'), 0, -by)],
]) {
  test(
    `Recipe: the header hides as a ${name} scrolls down, and shows on the way up`,
    needs,
    async () => {
      await show(<HidingHeader />);
      await mouse.move(...centre(find('section')));
      for (const by of [140, -60]) {
        await scroll(by);
        await expect(() => find('h2').dataset.hidden, String(by > 0));
        await wait(500);
      }
    },
  );
}

test('Recipe: the wheel zooms, and a held stepper repeats', async () => {
  await show(<WheelZoom />);
  await mouse.move(...centre(find('svg')));
  await mouse.wheel(-50);
  await expect(() => parseInt(output()) > 100, true);
  await show(<Stepper />);
  await mouse.down(...centre(button('+')));
  await expect(() => Number(output()) > 2, true);
  await mouse.up();
  await wait(50);
  await expect(output, output());
});

test('Recipe: a drag on the board renders the moved note and the read-out, and nothing else', async () => {
  const rendered = new Set();
  await show(<Notes onRender={(name) => rendered.add(name)} />);
  await expect(() => rendered.size, 502);
  rendered.clear();
  await slide(mouse, button('21'), 50, 20);
  await expect(
    () => [[...rendered].sort(), output()],
    [['note 21', 'read-out'], 'Note 21 is at 98, 64.'],
  );
});
