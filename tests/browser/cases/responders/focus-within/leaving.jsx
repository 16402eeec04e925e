// Focus that goes into a frame, or over a scope's guard, has not left.
import { FocusScope, FocusWithin } from 'react-responders';
import { $, Box, expectFocus, expectLog, keys, mouse, render, say, test } from '../../../kit.jsx';

const told = { onFocusWithinChange: say('within') };

test('FocusWithin: a click into a frame inside it brings focus in', async () => {
  await render(
    <FocusWithin {...told}>
      <Box as="iframe" id="frame" />
    </FocusWithin>,
  );
  await mouse.tap(400, 400);
  await mouse.tap(150, 150);
  await expectLog('within true');
});

test('FocusWithin: a Tab that wraps in a scope around it does not leave it', async () => {
  await render(
    <FocusScope contain>
      <FocusWithin {...told}>
        <div>
          <input id="a" />
          <input id="b" type="date" />
        </div>
      </FocusWithin>
    </FocusScope>,
  );
  $('a').focus();
  await keys.press('Shift+Tab');
  await expectFocus('b');
  await expectLog('within true');
});
