// Roles count as the controls that they name.
import { Keyboard } from 'react-responders';
import { $, expectFocus, expectLog, keys, render, say, test } from '../../../kit.jsx';
import { Hotkeys } from '../../../scenes.jsx';

const shortcuts = { k: say('k'), Right: say('right'), Home: say('home') };

for (const [role, left] of Object.entries({
  textbox: [],
  searchbox: [],
  slider: ['k'],
  spinbutton: ['k'],
})) {
  test(`Keys: a hotkey leaves a ${role} its keys`, async () => {
    await render(
      <Hotkeys shortcuts={shortcuts}>
        <div id="a" role={role} tabIndex={0} />
      </Hotkeys>,
    );
    $('a').focus();
    await keys.press('k', 'ArrowRight', 'Home');
    await expectLog(...left);
  });
}

test('Keys: a Keyboard still gives its own slider or textbox its keys', async () => {
  await render(
    ['slider', 'textbox'].map((role) => (
      <Keyboard key={role} shortcuts={shortcuts}>
        <div id={role} role={role} tabIndex={0} />
      </Keyboard>
    )),
  );
  for (const id of ['slider', 'textbox']) {
    $(id).focus();
    await keys.press('k', 'ArrowRight');
    await expectLog('k', 'right');
  }
});

test('Keys: a hotkey leaves a native focusgroup its arrows', ['newOrders'], async () => {
  await render(
    <Hotkeys shortcuts={shortcuts}>
      <div focusgroup="toolbar">
        <button id="a" />
        <button id="b" />
      </div>
    </Hotkeys>,
  );
  $('a').focus();
  await keys.press('ArrowRight', 'k');
  await expectFocus('b');
  await expectLog('k');
});
