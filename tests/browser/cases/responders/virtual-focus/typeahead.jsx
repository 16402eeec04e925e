import { useState } from 'react';
import { Keyboard, Pressable, VirtualFocus } from 'react-responders';
import { $, expect, expectLog, keys, log, render, say, test } from '../../../kit.jsx';
import { Hotkeys, range } from '../../../scenes.jsx';
import { VirtualList } from '../../../virtualList.jsx';

const PLACES = ['Bern', 'Nevis', 'New Delhi', 'New York', 'Évora'];

const active = () => $($('field').getAttribute('aria-activedescendant'))?.textContent;

const trigger = (
  <Pressable onPress={say('press')}>
    <button id="field" role="combobox" autoFocus onClick={say('click')} />
  </Pressable>
);

const list = (
  <div role="listbox">
    {PLACES.map((name, at) => (
      <p key={name} role="option" data-index={at} aria-selected={at === 0}>
        {name}
      </p>
    ))}
  </div>
);

const labels = { count: PLACES.length, labelAt: (index) => PLACES[index] };

test('VirtualFocus typeahead: it goes by labels, a repeated letter cycles, and a space presses nothing', async () => {
  await render(
    <VirtualFocus typeahead>
      {trigger}
      {list}
    </VirtualFocus>,
  );
  await keys.type('new y');
  await expect(active, 'New York');
  await keys.press('Home', 'n', 'n');
  await expect(active, 'New Delhi');
  await keys.press('Home', 'e');
  await expect(() => [active(), log], ['Évora', []]);
  await keys.press('Home', ' ');
  await expectLog('click', 'press');
});

test('VirtualFocus typeahead: it is off by default, and in a field that can be edited', async () => {
  await render(
    <VirtualFocus>
      {trigger}
      {list}
    </VirtualFocus>,
  );
  await keys.press('n');
  await expect(active, undefined);
  await render(
    <VirtualFocus typeahead>
      <input id="field" autoFocus />
      {list}
    </VirtualFocus>,
  );
  await keys.press('n');
  await expect(() => [active(), $('field').value], [undefined, 'n']);
  await render(
    <VirtualFocus typeahead>
      <input id="field" readOnly />
      {list}
    </VirtualFocus>,
  );
  await keys.press('n');
  await expect(active, 'Nevis');
});

test('VirtualFocus typeahead: a closed list reports each match, so that the app can just choose', async () => {
  await render(
    <VirtualFocus typeahead {...labels} onReveal={({ index }) => log.push(index)}>
      {trigger}
    </VirtualFocus>,
  );
  await keys.type('nnn');
  await keys.press('Escape');
  await keys.type('new d');
  await keys.press('Escape', 'q', 'Escape', 'Enter');
  await expectLog(1, 2, 3, 1, 1, 2, 2, 2, 'click', 'press');
});

test('VirtualFocus typeahead: a closed list opens at the match, and not at the selected option', async () => {
  function Select() {
    const [open, setOpen] = useState(false);
    return (
      <VirtualFocus
        typeahead
        autoActivate
        {...labels}
        onReveal={() => setOpen(true)}
        onActiveChange={({ item }) => log.push(item.textContent)}
      >
        {trigger}
        {open && list}
      </VirtualFocus>
    );
  }
  await render(<Select />);
  await keys.type('new y');
  await expectLog('Nevis', 'New Delhi', 'New York');
});

test('VirtualFocus typeahead: with no labels a closed list leaves its keys, and a shortcut inside goes first', async () => {
  await render(
    <Keyboard shortcuts={{ n: say('outer') }}>
      <VirtualFocus typeahead>{trigger}</VirtualFocus>
    </Keyboard>,
  );
  await keys.press('n');
  await expectLog('outer');
  await render(
    <Hotkeys shortcuts={{ b: say('hotkey') }}>
      <VirtualFocus typeahead>
        <Keyboard shortcuts={{ n: say('inner') }}>{trigger}</Keyboard>
        {list}
      </VirtualFocus>
    </Hotkeys>,
  );
  await keys.press('b', 'n');
  await expect(() => [active(), log], ['Bern', ['inner']]);
});

test('VirtualFocus typeahead: it finds an option that a long list has not rendered', async () => {
  const names = range(1000).map((at) => (at === 700 ? 'Zug' : `Town ${at}`));
  await render(
    <VirtualList count={1000} row={(at) => <div role="option">{names[at]}</div>}>
      {(rows, reveal) => (
        <VirtualFocus typeahead count={1000} labelAt={(at) => names[at]} onReveal={reveal}>
          {trigger}
          {rows}
        </VirtualFocus>
      )}
    </VirtualList>,
  );
  await keys.press('z');
  await expect(active, 'Zug');
});
