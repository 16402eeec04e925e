import { useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import { FocusWithin, Press, useFocus } from 'react-responders';
import { Focus, test } from '../../../forms.jsx';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  State,
  wait,
} from '../../../kit.jsx';

const told = {
  onFocus: sayBy('focus'),
  onBlur: say('blur'),
  onFocusChange: say('change'),
  onFocusVisibleChange: say('visible'),
};
const ring = { onFocusVisibleChange: say('visible') };

test('Focus: focus, change and visible, in that order', async () => {
  await render(
    <>
      <input autoFocus />
      <Focus {...told}>
        <button />
      </Focus>
      <button />
    </>,
  );
  await keys.press('Tab', 'Tab');
  await expectLog(
    'focus keyboard',
    'change true',
    'visible true',
    'blur',
    'change false',
    'visible false',
  );
});

test('Focus: no ring after a pointer, until a key that is no modifier', async () => {
  await render(
    <Focus {...told}>
      <Box tabIndex={0} />
    </Focus>,
  );
  await mouse.tap(150, 150);
  await keys.press('Shift', 'Control');
  await expectLog('focus mouse', 'change true');
  await keys.press('ArrowDown');
  await expectLog('visible true');
  await mouse.tap(150, 150);
  await expectLog('visible false');
});

test('Focus: typing in a clicked field shows no ring', async () => {
  await render(
    <Focus {...ring}>
      <Box as="input" />
    </Focus>,
  );
  await mouse.tap(150, 150);
  await keys.press('a', 'ArrowLeft');
  await expectLog();
});

test('Focus: the first one on the page, opened by a click, shows no ring', async () => {
  await render(
    <State>
      {(open, set) => (
        <>
          <Press onPress={() => set(true)}>
            <Box as="button" />
          </Press>
          {open && (
            <Focus {...told}>
              <input autoFocus />
            </Focus>
          )}
        </>
      )}
    </State>,
  );
  await mouse.tap(150, 150);
  await expectLog('focus mouse', 'change true');
});

test('Focus: leaving the window and coming back keeps what it was', async () => {
  await render(
    <>
      <Focus {...told}>
        <Box id="a" tabIndex={0} />
      </Focus>
      <iframe id="frame" />
    </>,
  );
  await mouse.tap(150, 150);
  await expectLog('focus mouse', 'change true');
  $('frame').contentWindow.focus();
  await expectLog('blur', 'change false');
  $('a').focus();
  await expectLog('focus mouse', 'change true');
});

test('Focus: it sees autoFocus once, under Strict Mode too', async () => {
  await render(
    <Focus onFocusChange={say('change')}>
      <input autoFocus />
    </Focus>,
  );
  await expectLog('change true');
});

test('Focus: it reports the blur of a control that is disabled or removed', async () => {
  await render(
    <Focus onFocusChange={say('change')}>
      <State initial>{(shown, set) => shown && <button id="a" onClick={() => set(false)} />}</State>
    </Focus>,
  );
  $('a').focus();
  $('a').disabled = true;
  await expectLog('change true', 'change false');
  await wait(50);
  $('a').blur();
  $('a').disabled = false;
  $('a').focus();
  $('a').click();
  await expectLog('change true', 'change false');
});

test('Focus: useFocus does not flicker from one to the next', async () => {
  function Group() {
    const focused = useFocus();
    useLayoutEffect(() => say('render')(focused));
    return (
      <Focus>
        <div tabIndex={0} id="a">
          <Focus>
            <button id="b" />
          </Focus>
        </div>
      </Focus>
    );
  }
  await render(<Group />);
  log.length = 0;
  $('a').focus();
  await keys.press('Tab');
  await expectLog('render true');
});

test('FocusWithin: all around the focus are true, and steady, through portals', async () => {
  await render(
    <>
      <FocusWithin onFocusWithinChange={say('outer')} onFocusWithinVisibleChange={say('visible')}>
        <input id="a" />
        <FocusWithin onFocusWithinChange={say('inner')}>
          <input />
          {createPortal(<input id="far" />, document.body)}
        </FocusWithin>
      </FocusWithin>
      <input id="out" />
    </>,
  );
  $('a').focus();
  await keys.press('Tab');
  $('far').focus();
  await expectLog('outer true', 'visible true', 'inner true');
  $('out').focus();
  await expectLog('outer false', 'visible false', 'inner false');
});

test('Focus: Tab into a date field is seen', async () => {
  await render(
    <>
      <input autoFocus />
      <FocusWithin onFocusWithinChange={say('within')}>
        <Focus onFocusChange={say('focus')}>
          <input type="date" />
        </Focus>
      </FocusWithin>
    </>,
  );
  await keys.press('Tab');
  await expect(() => [...log].sort(), ['focus true', 'within true']);
});
