// VirtualFocus while its options change, and under a pointer or Shift.
import { Keyboard, VirtualFocus } from 'react-responders';
import {
  $,
  centre,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  test,
  testEach,
  touch,
} from '../../../kit.jsx';
import { tapOn } from '../../../scenes.jsx';

const active = () => $('field').getAttribute('aria-activedescendant');
const onActiveChange = ({ item, shiftKey }) => log.push(`${item?.id}${shiftKey ? ' shift' : ''}`);
const options = (ids) =>
  [...ids].map((id, at) => (
    <p key={at} id={id} role="option" aria-disabled={id === 'x'} data-index={at}>
      {id}
    </p>
  ));

const combobox = (ids, props) => (
  <VirtualFocus onActiveChange={onActiveChange} {...props}>
    <input id="field" autoFocus />
    {ids && <div role="listbox">{options(ids)}</div>}
  </VirtualFocus>
);

for (const [name, after, wanted, heard] of [
  ['stays on an element that is reused with another id', 'cd', 'c', ['a', 'c']],
  ['follows its id to another element', 'ba', 'a', ['a', 'a']],
]) {
  test(`VirtualFocus: the active option ${name}`, async () => {
    await render(combobox('ab'));
    await keys.press('ArrowDown');
    await render(combobox(after));
    await expect(
      () => [active(), document.querySelector('[data-highlighted]').id],
      [wanted, wanted],
    );
    await expectLog(...heard);
  });
}

test('VirtualFocus: a waiting move is forgotten when the list closes', async () => {
  const long = { count: 4, onReveal: say('reveal') };
  await render(combobox('ab', long));
  await keys.press('ArrowUp');
  await render(combobox('', long));
  await render(combobox('abcd', long));
  await expectLog('reveal');
});

const listbox = (shortcuts) => (
  <Keyboard shortcuts={shortcuts}>
    <VirtualFocus onActiveChange={onActiveChange}>
      <div id="field" role="listbox" tabIndex={0}>
        {options('abcx')}
      </div>
    </VirtualFocus>
  </Keyboard>
);

testEach(
  [mouse, touch],
  'VirtualFocus: the press that focuses a listbox makes its option active',
  async (device) => {
    await render(listbox());
    await tapOn('b', device);
    await keys.press('ArrowDown');
    await expectLog('b', 'c');
  },
);

test('VirtualFocus: a mouse on a disabled option leaves none active', async () => {
  await render(listbox());
  await tapOn('b');
  await mouse.move(...centre($('x')));
  await expect(active, null);
});

test('VirtualFocus: Shift moves in a listbox, unless a shortcut declares it, and never in a field', async () => {
  await render(listbox({ 'Shift+Home': say('shortcut') }));
  $('field').focus();
  await keys.press('Shift+ArrowDown', 'Shift+End', 'Shift+Home');
  await expectLog('a shift', 'c shift', 'shortcut');
  await render(combobox('ab'));
  log.length = 0;
  await keys.press('Shift+ArrowDown');
  await expectLog();
});
