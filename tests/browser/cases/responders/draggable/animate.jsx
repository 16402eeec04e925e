import { Draggable, Droppable } from 'react-responders';
import { $, devtools, expect, expectLog, keys, log, mouse, render, test } from '../../../kit.jsx';
import { addCss } from '../../../scenes.jsx';
import { carry, leftBehind, over, previewElement } from '../../../dragAndDrop.jsx';
import { Board, lift, nextFrame, order, topOf } from '../../../sorting.jsx';
import { VirtualList } from '../../../virtualList.jsx';

/** So slow that a slide is still at its start when it is looked at, however busy the machine is. */
const SLOW = { animate: 1_000_000 };

const sliding = () =>
  document
    .getAnimations()
    .filter(({ effect }) => 'translate' in effect.getKeyframes()[0])
    .map(({ effect }) => (effect.target === previewElement() ? 'preview' : effect.target.id))
    .sort();

function seek(part) {
  for (const animation of document.getAnimations())
    animation.currentTime = animation.effect.getTiming().duration * part;
}

test('Animate: rows that did not render slide from where they were, and a slide never changes the place', async () => {
  await render(<Board makesWay initial={['abc']} draggable={SLOW} />);
  const { cssText } = $('b').style;
  await carry(mouse, [120, 100], [120, 45]);
  await expect(() => [order(), sliding(), topOf('b')], [['bac'], ['a', 'b'], 80]);
  await mouse.move(120, 110);
  await expectLog('a on b');
  await mouse.move(120, 45);
  await expectLog('a on b');
  seek(1);
  await mouse.up();
  await expect(sliding, ['preview']);
  seek(1);
  await expect(
    () => [topOf('b'), $('b').style.cssText, document.getAnimations(), leftBehind()],
    [80, cssText, [], 0],
  );
});

test('Animate: a row that turns in the middle of a slide goes on from where it shows', async () => {
  await render(<Board makesWay initial={['abc']} draggable={SLOW} />);
  await lift('a');
  await keys.press('ArrowDown');
  seek(0.3);
  const midway = topOf('b');
  await keys.press('ArrowUp');
  await expect(
    () => [midway > 25 && midway < 75, topOf('b'), order(), sliding()],
    [true, midway, ['abc'], ['a', 'b']],
  );
});

for (const [name, end, wanted] of [
  ['a drop in another list', () => mouse.up(), [260, 80]],
  ['a cancel', () => keys.press('Escape'), [20, 20]],
]) {
  test(`Animate: after ${name} the preview slides to the source, and no handler waits`, async () => {
    await render(<Board initial={['ab', 'xy']} draggable={SLOW} />);
    await carry(mouse, [400, 90], [120, 45]);
    await end();
    await expect(
      () => [/^end/.test(log.at(-1)), sliding().includes('preview'), over()],
      [true, true, []],
    );
    seek(0.9999);
    const { left, top } = previewElement().getBoundingClientRect();
    seek(1);
    await expect(
      () => [[left, top].map(Math.round), leftBehind(), document.getAnimations()],
      [wanted, 0, []],
    );
  });
}

test('Animate: rows slide for a drop that is committed late, and for the undo after a cancel', async () => {
  await render(
    <Board initial={['abc']} draggable={SLOW} commit={(work) => setTimeout(work, 100)} />,
  );
  await lift('a');
  await keys.press('ArrowDown', ' ');
  await expect(() => [order(), sliding()], [['bac'], ['a', 'b']]);
  await render(<Board key="way" makesWay initial={['abc']} draggable={SLOW} />);
  await lift('a');
  await keys.press('ArrowDown');
  seek(1);
  await keys.press('Escape');
  await expect(() => [order(), sliding(), topOf('b')], [['abc'], ['a', 'b'], 20]);
});

test("Animate: it adds to the app's own transforms, in a scaled parent too", async () => {
  addCss(
    'li { transform: translateY(4px); translate: 0 6px } ol { scale: .5; transform-origin: 0 0 }',
  );
  await render(<Board makesWay initial={['abc']} draggable={SLOW} />);
  const before = ['a', 'b'].map(topOf);
  await lift('a');
  await keys.press('ArrowDown');
  await expect(() => [order(), ['a', 'b'].map(topOf)], [['bac'], before]);
});

test('Animate: rows that are keyed by their index slide as what they show', async () => {
  await render(<Board makesWay initial={['abc']} draggable={SLOW} keyOf={(_, index) => index} />);
  await lift('a');
  await keys.press('ArrowDown');
  await expect(() => [order(), topOf('a'), topOf('b')], [['bac'], 20, 80]);
});

for (const reuses of [false, true]) {
  test(`Animate: scrolling a virtual list slides nothing${reuses ? ', though it reuses its elements' : ''}`, async () => {
    const row = (index) => (
      <Droppable>
        <Draggable data={index} {...SLOW}>
          <div id={`row${index}`} style={{ height: 20 }}>
            {index}
          </div>
        </Draggable>
      </Droppable>
    );
    await render(
      <VirtualList count={1000} reuses={reuses} row={row}>
        {(rows) => rows}
      </VirtualList>,
    );
    await carry(mouse, [150, 210], [150, 190]);
    for (const index of [4, 7, 200]) {
      $('list').scrollTop = index * 20;
      await expect(() => [$(`row${index}`) && topOf(`row${index}`), sliding()], [100, []]);
    }
  });
}

test('Animate: true is 200 ms, and nothing slides with reduced motion', ['devtools'], async () => {
  const durations = [];
  const { animate } = Element.prototype;
  Element.prototype.animate = function (frames, timing) {
    durations.push(timing.duration);
    return animate.call(this, frames, timing);
  };
  await render(<Board makesWay initial={['abc']} draggable={{ animate: true }} />);
  await lift('a');
  await keys.press('ArrowDown', ' ');
  await expect(() => [durations, document.getAnimations()], [[200, 200], []]);
  await devtools('Emulation.setEmulatedMedia', {
    features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
  });
  await mouse.drag([120, 105], [120, 165]);
  await nextFrame();
  await expect(() => [order(), durations, leftBehind()], [['bca'], [200, 200], 0]);
});
