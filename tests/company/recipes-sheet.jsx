import { WalksSheet } from '../../stories/recipes/examples/WalksSheet.tsx';
import { resizeTo } from '../browser/cases/stories/apps/app.js';
import {
  expectOpen,
  find,
  focused,
  isLocked,
  named,
  nameOf,
  show,
  slide,
  tap,
} from '../browser/cases/stories/recipes/stage.js';
import { expect, keys, mouse, test, testEach, touch } from '../browser/kit.jsx';

const AT_FIRST = { height: 60, slide: '1 of 3', longest: 20, scrolled: false };

/** The sheet's height is in hundredths of the screen's. */
const state = () => ({
  height: Math.round((find('.sheet').offsetHeight / innerHeight) * 100),
  slide: nameOf(find('.carousel-slides > [aria-hidden=false]')),
  longest: Number(named('Longest walk').getAttribute('aria-valuenow')),
  scrolled: named('Walks').scrollTop > 0,
});

/** What is not given must be as it was at first. */
const expectSheet = (changed) => expect(state, { ...AT_FIRST, ...changed });

async function open(device) {
  await show(<WalksSheet />);
  await tap(device, 'Find a walk');
  await expectSheet();
}

testEach([mouse, touch], 'Recipe: the sheet snaps to its heights, and closes', async (device) => {
  await open(device);
  await slide(device, 'Expand', 0, -160);
  await expectSheet({ height: 94 });
  await slide(device, find('h2'), 0, 160);
  await expectSheet();
  await slide(device, find('h2'), 0, 260);
  await expectOpen([], 'Find a walk');
  await expect(isLocked, false);
});

testEach(
  [mouse, touch],
  'Recipe: a short flick takes the sheet to its next height',
  async (device) => {
    await open(device);
    const { left, top } = find('h2').getBoundingClientRect();
    await device.flick([left + 20, top + 10], [left + 20, top - 70]);
    await expectSheet({ height: 94 });
  },
);

testEach(
  [mouse, touch],
  "Recipe: the sheet's carousel swipes, and hands over a vertical move",
  async (device) => {
    await open(device);
    await slide(device, find('.carousel-slides'), -120, 10);
    await expectSheet({ slide: '2 of 3' });
    await slide(device, find('.carousel-slides'), 10, -160);
    await expectSheet({ slide: '2 of 3', height: 94 });
    await tap(device, 'Previous', 'Collapse');
    await expectSheet();
  },
);

testEach([mouse, touch], "Recipe: Radix's slider slides, and the sheet stays", async (device) => {
  await open(device);
  await slide(device, 'Longest walk', -340, -150);
  await expectSheet({ longest: 1 });
});

test(
  "Recipe: the sheet's list scrolls first, and drags it from its top",
  ['touchScroll'],
  async () => {
    await open(touch);
    await slide(touch, 'Walks', 0, -100);
    await expectSheet({ scrolled: true });
    await tap(touch, 'Done');
    await expectOpen([], 'Find a walk');
    await tap(touch, 'Find a walk', 'Expand');
    await slide(touch, 'Walks', 0, 150);
    await expectSheet();
  },
);

test('Recipe: all in the sheet works by keys', async () => {
  await show(<WalksSheet />);
  await keys.press('Tab', 'Enter', 'Enter', 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'ArrowRight');
  await keys.press('Tab', 'End');
  await expectSheet({ height: 94, slide: '2 of 3', longest: 21, scrolled: true });
  await keys.press('Tab');
  await expect(focused, 'Collapse');
  await keys.press('Escape');
  await expectOpen([], 'Find a walk');
});

test("Recipe: the sheet's list has room on a phone held sideways", ['devtools'], async () => {
  await resizeTo(667, 375);
  await show(<WalksSheet />);
  await tap(mouse, 'Find a walk');
  await expect(() => named('Walks')?.clientHeight > 100, true);
});
