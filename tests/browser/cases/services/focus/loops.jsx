// Apps that undo each move of focus.
import { useState } from 'react';
import { FocusGroup, FocusScope, ModalScope, VirtualFocus } from 'react-responders';
import { $, expect, keys, render, test, wait, warnings } from '../../../kit.jsx';

/** Stops an app that would otherwise freeze the page, so that the case fails with a count. */
const MOST_RENDERS = 300;

const isWarned = () => warnings.some((text) => text.includes('defined inside another'));
const IS_DEVELOPMENT = process.env.NODE_ENV !== 'production';

/** `view` gets a key that changes with each answer, and the handler that answers. */
async function renderUndoing(view) {
  const counts = { answers: 0 };
  function App() {
    const [renders, setRenders] = useState(0);
    return view(renders, () => ++counts.answers < MOST_RENDERS && setRenders(renders + 1));
  }
  await render(<App />);
  return counts;
}

for (const [name, Around] of Object.entries({ group: FocusGroup, scope: FocusScope })) {
  test(`Loops: in a ${name}, a control that is remounted by each focus is given up, with a warning`, async () => {
    const counts = await renderUndoing((key, answer) => (
      <Around>
        <div>
          <button key={key} id="a" onFocus={answer} />
        </div>
      </Around>
    ));
    $('a').focus();
    await wait(100);
    await expect(() => [counts.answers, isWarned()], [11, IS_DEVELOPMENT]);
  });
}

test('Loops: a modal that is remounted by each focus is given up', async () => {
  const counts = await renderUndoing((key, answer) => (
    <ModalScope key={key}>
      <button onFocus={answer} />
    </ModalScope>
  ));
  await wait(100);
  await expect(() => [counts.answers < 40, isWarned()], [true, IS_DEVELOPMENT]);
});

test('Loops: an option that is remounted as it becomes active is given up, and keys still work', async () => {
  const counts = await renderUndoing((key, answer) => (
    <VirtualFocus autoActivate onActiveChange={({ item }) => item?.textContent === 'a' && answer()}>
      <input id="field" />
      <p key={key} role="option">
        a
      </p>
      <p id="b" role="option">
        b
      </p>
    </VirtualFocus>
  ));
  $('field').focus();
  await wait(100);
  await expect(() => [counts.answers, isWarned()], [11, IS_DEVELOPMENT]);
  await keys.press('ArrowUp');
  await expect(() => $('field').getAttribute('aria-activedescendant'), 'b');
});
