import { Pressable, VirtualFocus } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  testEach,
  touch,
} from '../../../kit.jsx';
import { addCss, onBody } from '../../../scenes.jsx';
import { VirtualList } from '../../../virtualList.jsx';

const FRUIT = ['Apple', 'Apricot', 'Banana', 'Cherry', 'Date', 'Fig'];
const input = <input id="field" role="combobox" />;
let renders = 0;

function Options({ names, selected, disabled }) {
  renders++;
  return onBody(
    <Box id="list" role="listbox" at={[100, 100, 200, 100]} style={{ overflow: 'auto' }}>
      {names.map((name) => (
        <Pressable key={name} onPress={say(name)}>
          <div
            role="option"
            aria-selected={name === selected}
            aria-disabled={name === disabled}
            style={{ height: 30 }}
          >
            {name}
          </div>
        </Pressable>
      ))}
    </Box>,
  );
}

async function show({ field = input, names = FRUIT, selected, disabled, ...props } = {}) {
  await render(
    <form onSubmit={(event) => (event.preventDefault(), log.push('submit'))}>
      <VirtualFocus {...props}>
        {field}
        <button type="button" id="cancel" onClick={say('cancel')} />
        {names && <Options {...{ names, selected, disabled }} />}
      </VirtualFocus>
    </form>,
  );
  if (focusedId() === 'body') $('field').focus();
}

const expectActive = (name) =>
  expect(
    () => [
      $($('field').getAttribute('aria-activedescendant'))?.textContent,
      [...document.querySelectorAll('[data-highlighted]')].map((option) => option.textContent),
    ],
    [name, name ? [name] : []],
  );

async function expectEach(steps) {
  for (const [stroke, name] of steps) {
    await keys.press(stroke);
    await expectActive(name);
  }
}

test('VirtualFocus: the arrows move and wrap with no render, past a disabled option', async () => {
  await show({
    disabled: 'Apricot',
    onActiveChange: ({ item }) => log.push(item?.textContent ?? item),
  });
  renders = 0;
  await expectEach([
    ['ArrowUp', 'Fig'],
    ['ArrowDown', 'Apple'],
    ['ArrowDown', 'Banana'],
  ]);
  await expect(() => [renders, focusedId()], [0, 'field']);
  await keys.press('Tab');
  await expectActive(undefined);
  await expectLog('Fig', 'Apple', 'Banana', null);
});

test('VirtualFocus: without wrap it stops at the ends, and it scrolls the list alone, by the least', async () => {
  addCss('form{height:3000px}input{position:fixed}');
  await show({ wrap: false, paging: true });
  scrollTo(0, 50);
  await expectEach([
    ['ArrowDown', 'Apple'],
    ['ArrowUp', 'Apple'],
    ['PageDown', 'Cherry'],
  ]);
  await expect(() => [$('list').scrollTop, scrollY], [20, 50]);
});

test(
  'VirtualFocus: Enter clicks the active option once, and with none it submits',
  ['keyRepeat'],
  async () => {
    await show();
    await keys.press('Enter', 'ArrowDown');
    await expectLog('submit');
    for (let count = 0; count < 3; count++) await keys.down('Enter');
    await keys.up('Enter');
    await expectLog('Apple');
  },
);

test('VirtualFocus: in an editable field, Home, End, Left, Right and typing leave no option active', async () => {
  await show();
  for (const stroke of ['a', 'Home', 'End', 'ArrowLeft', 'ArrowRight']) {
    await expectEach([
      ['ArrowDown', 'Apple'],
      [stroke, undefined],
    ]);
  }
  await keys.press('Home', 'b');
  await expect(() => $('field').value, 'ba');
});

test('VirtualFocus: from a field that is not editable, Home and End move', async () => {
  await show({ field: <div id="field" role="combobox" tabIndex={0} /> });
  await expectEach([
    ['End', 'Fig'],
    ['Home', 'Apple'],
  ]);
});

test('VirtualFocus: another control keeps its keys, and with no options so does the field', async () => {
  await show({ names: null, field: <input id="field" onKeyUp={say('up')} /> });
  addEventListener('keydown', (event) =>
    setTimeout(() => event.defaultPrevented && log.push('prevented')),
  );
  await keys.press('ArrowDown');
  await expectLog('up');
  await show();
  $('cancel').focus();
  await keys.press('ArrowDown', 'Enter');
  await expectActive(undefined);
  await expectLog('cancel');
});

test('VirtualFocus: nothing happens during IME composition', async () => {
  await show();
  $('field').dispatchEvent(
    new KeyboardEvent('keydown', { key: 'ArrowDown', isComposing: true, bubbles: true }),
  );
  await expectActive(undefined);
});

test('VirtualFocus: a mouse that moves makes an option active, and one that lies still does not', async () => {
  await show();
  await mouse.move(150, 195, 2);
  await expectActive('Cherry');
  await expect(() => $('list').scrollTop, 0);
  await expectEach([
    ['ArrowDown', 'Date'],
    ['ArrowDown', 'Fig'],
  ]);
});

testEach(
  [mouse, touch],
  'VirtualFocus: a press in the list leaves focus in the field',
  async (device) => {
    await show();
    await device.tap(150, 145);
    await expectLog('Apricot');
    await device.tap(294, 185);
    await expectFocus('field');
  },
);

test('VirtualFocus: with autoActivate the selected option comes first, until the user types', async () => {
  await show({ autoActivate: true, names: null });
  await show({ autoActivate: true, selected: 'Date' });
  await expectActive('Date');
  await expectEach([['x', 'Apple']]);
});

test('VirtualFocus: late results count until the user moves, and again when the active option goes', async () => {
  const results = (...names) => show({ autoActivate: true, names });
  await results('Fig');
  await keys.press('x');
  await results('Date', 'Fig');
  await expectActive('Date');
  await keys.press('ArrowDown');
  await results('Cherry', 'Date', 'Fig');
  await expectActive('Fig');
  await results('Cherry', 'Date');
  await expectActive('Cherry');
  await results();
  await expectActive(undefined);
});

test('VirtualFocus: options that a child renders by itself count too', async () => {
  let setNames;
  await render(
    <VirtualFocus autoActivate>
      {input}
      <State initial={[]}>{(names, set) => ((setNames = set), (<Options names={names} />))}</State>
    </VirtualFocus>,
  );
  $('field').focus();
  setNames(FRUIT);
  await expectActive('Apple');
});

test('VirtualFocus: in a long list it reaches all options, and goes on from one that was scrolled away', async () => {
  await render(
    <VirtualList
      count={1000}
      row={(index) => (
        <div role="option" onClick={say(index)}>
          {index}
        </div>
      )}
    >
      {(list, reveal) => (
        <VirtualFocus count={1000} onReveal={reveal}>
          {input}
          {list}
        </VirtualFocus>
      )}
    </VirtualList>,
  );
  $('field').focus();
  await expectEach([
    ['ArrowUp', '999'],
    ['ArrowUp', '998'],
  ]);
  $('list').scrollTop = 0;
  await expectActive(undefined);
  await keys.press('ArrowUp', 'Enter');
  await expectLog(997);
});
