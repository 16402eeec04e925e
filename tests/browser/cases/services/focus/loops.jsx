// Apps that undo each move of focus.
import { useState } from 'react';
import { FocusGroup } from 'react-responders';
import { $, expect, render, test, wait, warnings } from '../../../kit.jsx';

/** Stops an app that would otherwise freeze the page, so that the case fails with a count. */
const MOST_RENDERS = 300;

test('Loops: an item that is remounted by each focus is given up, with a warning', async () => {
  let focuses = 0;
  function App() {
    const [renders, setRenders] = useState(0);
    const onFocus = () => ++focuses < MOST_RENDERS && setRenders(renders + 1);
    return (
      <FocusGroup>
        <div>
          <button key={renders} id="a" onFocus={onFocus} />
        </div>
      </FocusGroup>
    );
  }
  await render(<App />);
  $('a').focus();
  await wait(100);
  const isWarned = warnings.some((text) => text.includes('defined inside another'));
  await expect(() => [focuses, isWarned], [11, process.env.NODE_ENV !== 'production']);
});
