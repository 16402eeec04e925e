import { DraggableCard } from '../../../../../stories/recipes/DraggableCard.tsx';
import { HidingHeader } from '../../../../../stories/recipes/HidingHeader.tsx';
import { Notes } from '../../../../../stories/recipes/Notes.tsx';
import { Slider } from '../../../../../stories/recipes/Slider.tsx';
import { SwipeList } from '../../../../../stories/recipes/SwipeList.tsx';
import { centre, expect, keys, mouse, test, testEach, touch, wait } from '../../../kit.jsx';
import { all, find, focused, output, placeOf, show, slide } from './stage.js';

const button = (text) => all('button').find((one) => one.textContent.startsWith(text));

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
    await slide(device, find('.slider-thumb'), find('.slider-track').clientWidth / 4, 0);
    await expect(output, '65%');
    find('.slider-thumb').focus();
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

test('Recipe: a note stays on the board, goes over the others, and is put back by Escape', async () => {
  await show(<Notes />);
  const [x, y] = await placeOf(button('0'));
  await mouse.down(x, y);
  await mouse.move(1, 1, 2);
  await expect(output, 'Note 0 is at 0, 0.');
  await mouse.move(...centre(button('22')));
  await expect(() => document.elementFromPoint(...centre(button('22'))).textContent, '0');
  await keys.press('Escape');
  await mouse.up();
  await expect(output, 'Note 0 is at 10, 10.');
});

test('Recipe: the keys do what each gesture does', async () => {
  await show(<SwipeList />);
  button('Archive').focus();
  await keys.press('Enter');
  await expect(() => [parseInt(output()), focused()], [29, 'Archive Message 2']);
  await show(<DraggableCard />);
  find('article').focus();
  await keys.press('ArrowRight', 'ArrowDown', 'ArrowDown');
  await expect(() => find('article').style.translate, '10px 20px');
  await keys.press('Escape');
  await expect(() => find('article').style.translate, '0px');
  await show(<HidingHeader />);
  find('section').focus();
  await keys.press('PageDown');
  await expect(() => find('h2').dataset.hidden, 'true');
  await show(<Notes />);
  button('0').focus();
  await keys.press('ArrowRight');
  await expect(output, 'Note 0 is at 20, 10.');
});

test('Recipe: a double click on Archive archives one message, and Undo brings it back', async () => {
  await show(<SwipeList />);
  const place = centre(button('Archive'));
  await mouse.doubleClick(...place);
  await expect(output, '29 messages. Archived Message 1.');
  await mouse.tap(...centre(button('Undo')));
  await expect(() => [parseInt(output()), button('Archive').ariaLabel], [30, 'Archive Message 1']);
});

test("Recipe: the slider takes a press on its track, and drops a cancelled drag's value", async () => {
  await show(<Slider />);
  const [x, y] = await placeOf(find('.slider-track'));
  await mouse.tap(x + 98, y);
  await expect(() => [output(), focused()], ['75%', 'Volume']);
  await mouse.down(x + 98, y);
  await mouse.move(x, y, 3);
  await expect(output, '50%');
  await keys.press('Escape');
  await mouse.up();
  await expect(output, '75%');
});

test('Recipe: the draggable card cannot be dragged out of the window', async () => {
  await show(<DraggableCard />);
  const box = () => find('article').getBoundingClientRect();
  await mouse.drag(await placeOf(find('h2')), [1, 1]);
  await expect(() => [box().left, box().top], [0, 0]);
  const { clientWidth } = document.documentElement;
  await mouse.drag([30, 10], [clientWidth - 2, 10]);
  await expect(() => Math.round(box().right), clientWidth);
});
