import { version } from 'react';
import { FocusGroup, Press } from 'react-responders';
import {
  $,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  log,
  render,
  say,
  test,
  wait,
} from '../../../kit.jsx';
import { Hotkeys, Observer, onBody, traceDrops } from '../../../scenes.jsx';

const buttons = (...ids) =>
  ids.map((id) => (
    <button key={id} id={id} style={{ width: 60, height: 30 }}>
      {id}
    </button>
  ));
const group = (props, children = buttons('a', 'b', 'c'), own) => (
  <FocusGroup {...props}>
    <div {...own}>{children}</div>
  </FocusGroup>
);

/** Strikes keys from an item, and checks where each leads: `Right:b Home:a`. */
async function expectMoves(from, moves) {
  const seen = [];
  $(from).focus();
  for (const [key] of moves.split(' ').map((move) => move.split(':'))) {
    await keys.press(key.replace(/Left|Right|Up|Down/, 'Arrow$&'));
    seen.push(`${key}:${focusedId()}`);
  }
  await expect(() => seen.join(' '), moves);
}

for (const [name, props, moves] of [
  ['all four arrows by default', {}, 'Right:b Down:c Right:c Left:b Up:a Left:a End:c Home:a'],
  ['horizontal', { orientation: 'horizontal' }, 'Down:a Right:b Up:b Left:a'],
  ['vertical', { orientation: 'vertical' }, 'Right:a Down:b Left:b Up:a'],
  ['wrap', { wrap: true }, 'Left:c Right:a'],
  ['disabled', { disabled: true }, 'Right:a Tab:b'],
  ['keys with Alt, Ctrl or Meta are left alone', {}, 'Control+Right:a Alt+Down:a Meta+End:a'],
]) {
  test(`Group: ${name}`, async () => {
    await render(group(props));
    await expectMoves('a', moves);
  });
}

test('Group: Left and Right swap in right-to-left text', async () => {
  await render(group({}, undefined, { dir: 'rtl' }));
  await expectMoves('a', 'Left:b Down:c Right:b');
});

test('Group: a grid goes by where its items are laid out', async () => {
  const view = (width, wrap) =>
    group({ orientation: 'grid', wrap }, buttons(...'abcdefg'), {
      style: { display: 'flex', flexWrap: 'wrap', width },
    });
  await render(view(180));
  await expectMoves('a', 'Right:b Down:e Down:g Down:g Up:d Left:d End:g Home:a');
  await render(view(120, true));
  await expectMoves('a', 'Down:c Left:d Up:b');
});

test('Group: disabled and hidden items and portals are skipped, and aria-disabled and tabindex -1 are not', async () => {
  await render(
    group(
      {},
      <>
        {buttons('a')}
        <button disabled />
        <button hidden />
        <div inert={Number.parseInt(version) > 18 || ''}>
          <button />
        </div>
        {onBody(<button />)}
        <button id="b" aria-disabled />
        <span id="c" tabIndex={-1} />
      </>,
    ),
  );
  await expectMoves('a', 'Right:b Right:c Right:c');
});

test('Group: a move renders nothing, and is told with its item', async () => {
  let renders = 0;
  function Item({ id }) {
    renders++;
    return <button id={id} />;
  }
  await render(
    <Observer of={FocusGroup} onFocusMove={say('observed')}>
      {group(
        {
          onFocusMove: ({ type, item, pointerType }) =>
            log.push(`${type} ${item.id} ${pointerType}`),
        },
        <>
          <Item id="a" />
          <Item id="b" />
        </>,
      )}
    </Observer>,
  );
  renders = 0;
  await expectMoves('a', 'Right:b Right:b');
  await expectLog('focusmove b keyboard', 'observed');
  await expect(() => renders, 0);
});

test('Group: an inner group has the keys of its orientation, and the outer one the rest', async () => {
  const row = (...ids) => group({ orientation: 'horizontal' }, buttons(...ids));
  await render(
    group(
      { orientation: 'vertical' },
      <>
        {row('a', 'b')}
        {row('c', 'd')}
      </>,
    ),
  );
  await expectMoves('a', 'Right:b Right:b Down:c Right:d Up:b');
});

test('Group: a field, a range and a radio group keep their keys, and Tab goes to the item beside', async () => {
  const drops = traceDrops();
  await render(
    <>
      {group(
        {},
        <>
          {buttons('a')}
          <input id="field" />
          <input id="range" type="range" />
          <input id="r1" type="radio" name="r" defaultChecked />
          <input id="r2" type="radio" name="r" />
          {buttons('b')}
        </>,
      )}
      <input id="after" />
    </>,
  );
  await expectMoves(
    'a',
    'Right:field Right:field Tab:range Right:range Tab:r1 Right:r2 Tab:b Tab:after',
  );
  await expect(() => [$('range').value, drops()], ['51', ['FocusGroup: focused control']]);
});

const menu = (
  <FocusGroup typeahead>
    <div>
      <button id="apple">Apple</button>
      <button id="eclair">• Éclair</button>
      <button id="new-file">
        <span aria-hidden>x</span>
        <span hidden>y</span>New file
      </button>
      <Press onPress={say('press')}>
        <button id="new-window">new window</button>
      </Press>
      <button id="zoom" aria-label="Zoom">
        Apple
      </button>
    </div>
  </FocusGroup>
);

for (const [name, text, id] of [
  ['ignores case, accents and leading signs', 'e', 'eclair'],
  ['goes by aria-label', 'z', 'zoom'],
  ['ignores hidden text', 'n', 'new-file'],
  ['cycles for a repeated letter', 'nnn', 'new-file'],
  ['stays where nothing matches', 'x', 'apple'],
]) {
  test(`Group: typeahead ${name}`, async () => {
    await render(<Hotkeys shortcuts={{ e: say('hotkey') }}>{menu}</Hotkeys>);
    $('apple').focus();
    await keys.type(text);
    await expect(() => [focusedId(), log], [id, []]);
  });
}

test('Group: a space in the middle of a search is no press, and one after a pause is', async () => {
  await render(menu);
  $('new-file').focus();
  await keys.type('new w');
  await expectFocus('new-window');
  await wait(1000);
  await expectLog();
  await keys.press(' ');
  await expectLog('press');
});

test('FocusGroup: with several targets, Home and End leave out the siblings beside them', async () => {
  await render(
    <div>
      <h2>Tools</h2>
      <button id="before" />
      <FocusGroup>
        {['a', 'b', 'c', 'd'].map((id) => (
          <button key={id} id={id} />
        ))}
      </FocusGroup>
      <button id="after" />
      <p>Help</p>
    </div>,
  );
  $('a').focus();
  await keys.press('End');
  await expectFocus('d');
  await keys.press('Home');
  await expectFocus('a');
});
