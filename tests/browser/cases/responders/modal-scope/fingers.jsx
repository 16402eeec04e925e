// A phone's finger in a modal, simulated: Chromium's own touches never move by less than 15 px.
import { ModalScope } from 'react-responders';
import { $, Box, expect, render, test } from '../../../kit.jsx';
import { replayFinger } from '../../../replay.js';

const show = (children, style) =>
  render(
    <ModalScope autoFocus={false}>
      <Box role="dialog" at={[50, 50, 300, 300]} style={style}>
        {children}
      </Box>
    </ModalScope>,
  );

/** Expects which of a finger's moves are cancelled. Each move is its distance from the start. */
async function expectCancelled(id, moves, wanted) {
  const cancelled = replayFinger($(id), moves);
  await expect(() => cancelled, wanted);
}

const [UP, DOWN, LEFT] = [
  [0, -20],
  [0, 20],
  [-20, 0],
];

test('Modal: a finger that may yet scroll its content is left alone for 5 px (simulated)', async () => {
  await show(<div id="row" style={{ height: 900 }} />, { overflow: 'auto' });
  await expectCancelled('row', [[0, 0], [1, 0], [0, 4], UP], [false, false, false, false]);
  await expectCancelled(
    'row',
    [
      [4, 0],
      [5, 0],
      [3, 0],
    ],
    [false, true, true],
  );
  await expectCancelled('row', [DOWN], [true]);
});

test('Modal: where nothing scrolls, a finger’s first move is cancelled (simulated)', async () => {
  await show(<p id="text">Text</p>);
  await expectCancelled('text', [[0, 1]], [true]);
});

test('Modal: a finger on a field scrolls that field or nothing (simulated)', async () => {
  await show(
    <>
      <input id="short" />
      <input id="long" defaultValue={'word '.repeat(50)} />
      <textarea id="lines" defaultValue={'line\n'.repeat(50)} />
      <input id="box" type="checkbox" />
      <div id="editor" contentEditable />
    </>,
  );
  for (const id of ['short', 'box', 'editor']) await expectCancelled(id, [UP, LEFT], [true, true]);
  await expectCancelled('long', [[0, 1], LEFT, UP, [20, 0]], [false, false, true, true]);
  await expectCancelled('lines', [[1, 0], UP, DOWN], [false, false, true]);
});

test('Modal: a finger on a field still scrolls the modal’s own content (simulated)', async () => {
  await show(<input id="field" style={{ marginBottom: 900 }} />, { overflow: 'auto' });
  await expectCancelled('field', [UP, DOWN], [false, true]);
});

test('Modal: a range and a selection’s handles follow a finger (simulated)', async () => {
  await show(
    <>
      <input id="range" type="range" />
      <input id="field" defaultValue="some words" />
    </>,
  );
  await expectCancelled('range', [[1, 0], LEFT], [false, false]);
  $('field').focus();
  $('field').setSelectionRange(0, 4);
  await expectCancelled('field', [[1, 0], LEFT], [false, false]);
  $('field').setSelectionRange(4, 4);
  await expectCancelled('field', [LEFT], [true]);
});
