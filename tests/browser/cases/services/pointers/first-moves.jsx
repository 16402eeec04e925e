// A phone reports a finger's very first pixels, and stops scrolling for the whole touch if one is cancelled.
import { Drag, Swipe } from 'react-responders';
import { $, Box, expect, render, test } from '../../../kit.jsx';
import { replayFinger } from '../../../replay.js';

const box = <Box id="box" />;
const STRAY = [
  [0, 0],
  [1, 0],
  [4, 0],
];

async function expectCancelled(moves, wanted, pointerType) {
  const cancelled = replayFinger($('box'), moves, pointerType);
  await expect(() => cancelled, wanted);
}

for (const [name, Gesture] of Object.entries({ Drag, Swipe })) {
  test(`${name}: with an axis, it leaves a finger or a pen alone for 5 px (simulated)`, async () => {
    await render(<Gesture axis="x">{box}</Gesture>);
    for (const type of ['touch', 'pen']) {
      await expectCancelled([...STRAY, [4, -20]], [false, false, false, false], type);
      await expectCancelled([...STRAY, [5, 0], [3, 0]], [false, false, false, true, true], type);
    }
  });
}

test('Drag: where it takes every direction, the first move is cancelled (simulated)', async () => {
  await render(<Drag>{box}</Drag>);
  await expectCancelled([[1, 0]], [true]);
  await render(
    <Drag axis="y">
      <Drag axis="x">{box}</Drag>
    </Drag>,
  );
  await expectCancelled([[1, 0]], [true]);
});

test('Drag: a finger on a scroller in it is left alone for 5 px (simulated)', async () => {
  await render(
    <Drag>
      <Box>
        <div style={{ height: 100, overflow: 'auto' }}>
          <div id="box" style={{ height: 900 }} />
        </div>
      </Box>
    </Drag>,
  );
  await expectCancelled(
    [
      [0, 1],
      [0, -20],
    ],
    [false, false],
  );
  await expectCancelled(
    [
      [0, 1],
      [0, 20],
    ],
    [false, true],
  );
});

test('Drag: one that has started within 5 px keeps its finger from scrolling (simulated)', async () => {
  await render(
    <Drag axis="x" threshold={1}>
      {box}
    </Drag>,
  );
  await expectCancelled(
    [
      [1, 0],
      [2, 0],
      [2, -20],
    ],
    [false, true, true],
  );
});
