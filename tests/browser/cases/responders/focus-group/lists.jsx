// FocusGroup in ordinary lists: scrolling, paging, entering, popups inside it, and frames.
import { FocusGroup, FocusScope } from 'react-responders';
import { $, Box, expect, expectFocus, expectLog, keys, render, say, test } from '../../../kit.jsx';
import { expectTabs, expectVisits, range, tapOn } from '../../../scenes.jsx';

const options = (props, listStyle) => (
  <FocusGroup orientation="vertical" {...props}>
    <Box
      id="list"
      role="listbox"
      at={[100, 100, 200, 200]}
      style={{ overflow: 'auto', ...listStyle }}
    >
      {range(50).map((n) => (
        <div key={n} id={`n${n}`} role="option" tabIndex={-1} style={{ height: 20 }} />
      ))}
    </Box>
  </FocusGroup>
);

test('List: a move scrolls by the least, and honours scroll-padding', async () => {
  await render(options({}, { scrollPaddingTop: 30 }));
  $('n9').focus();
  await keys.press('ArrowDown');
  await expect(() => $('list').scrollTop, 20);
  $('n3').focus({ preventScroll: true });
  await keys.press('ArrowUp');
  await expect(() => $('list').scrollTop, 10);
});

test('List: a move scrolls sideways by the least too', async () => {
  await render(
    <FocusGroup>
      <Box id="list" style={{ display: 'flex', overflow: 'auto' }}>
        {range(9).map((n) => (
          <div key={n} id={`n${n}`} tabIndex={-1} style={{ flex: '0 0 40px' }} />
        ))}
      </Box>
    </FocusGroup>,
  );
  $('n1').focus();
  await keys.press('ArrowRight');
  await expect(() => $('list').scrollLeft, 20);
});

test('List: with paging, the page keys move by the height of the scroller', async () => {
  await render(options({ paging: true }));
  $('n2').focus();
  await expectVisits(
    ['PageDown', 'PageDown', 'PageUp', 'End', 'PageDown', 'Home', 'PageUp'],
    ['n12', 'n22', 'n12', 'n49', 'n49', 'n0', 'n0'],
  );
  await render(options());
  await expectVisits(['PageDown'], ['n0']);
});

test('List: a key that is aimed at the list starts from the item that has focus', async () => {
  await render(options());
  $('n5').focus();
  $('list').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
  await expectFocus('n6');
});

const between = (children) => (
  <>
    <input id="before" />
    {children}
    <input id="after" />
  </>
);
const choosing = (role, attribute, chosen, extra) =>
  between(
    <FocusGroup>
      <div>
        {[...'abc'].map((id) => (
          <div key={id} id={id} tabIndex={-1} role={role} {...{ [attribute]: chosen.includes(id) }}>
            {id}
          </div>
        ))}
        {extra}
      </div>
    </FocusGroup>,
  );

for (const [name, entry, role, attribute, chosen = 'c', extra] of [
  ['a tab', 'c', 'tab', 'aria-selected'],
  ['an option', 'c', 'option', 'aria-selected'],
  ['a tree item', 'c', 'treeitem', 'aria-selected'],
  ['a current link', 'c', 'link', 'aria-current'],
  ['a radio among radios', 'c', 'radio', 'aria-checked'],
  ['a radio in a toolbar', 'b', 'radio', 'aria-checked', 'c', <button />],
  ['a toggle', 'b', 'checkbox', 'aria-checked'],
  ['two options', 'b', 'option', 'aria-selected', 'ac'],
  ['the same option', 'b', 'option', 'aria-selected', 'a'],
]) {
  test(`List: after the app has chosen ${name}, Tab enters at ${entry === 'c' ? 'it' : 'the last focused'}`, async () => {
    await render(choosing(role, attribute, 'a', extra));
    $('b').focus();
    $('after').focus();
    await render(choosing(role, attribute, chosen, extra));
    await expectTabs('Shift+Tab', entry);
  });
}

const fields = (
  <>
    <input id="x" type="button" />
    <input id="y" type="button" />
  </>
);
const POPUPS = {
  dialog: <dialog open>{fields}</dialog>,
  popover: (
    <div popover="manual" ref={(popover) => popover?.showPopover()}>
      {fields}
    </div>
  ),
  'containing scope': <FocusScope contain>{fields}</FocusScope>,
};

for (const [name, popup] of Object.entries(POPUPS)) {
  test(`List: an open ${name} holds no items of a group that has others`, async () => {
    await render(
      between(
        <FocusGroup>
          <div>
            <input id="a" type="button" />
            {popup}
          </div>
        </FocusGroup>,
      ),
    );
    $('x').focus();
    await expectVisits(['ArrowRight', 'Tab'], ['x', 'y']);
  });

  test(`List: an open ${name} that is or wraps the target changes nothing`, async () => {
    await render(between(<FocusGroup>{popup}</FocusGroup>));
    $('x').focus();
    await expectVisits(['ArrowRight'], ['y']);
  });
}

test('List: a change while focus is in a frame is right for the Tab that comes back', async () => {
  const view = (ids, chosen) => (
    <>
      <iframe id="frame" src="/frame" onLoad={say('loaded')} />
      <FocusGroup key={ids.length}>
        <div>
          {[...ids].map((id) => (
            <input key={id} id={id} type="button" aria-current={id === chosen} />
          ))}
        </div>
      </FocusGroup>
      <input id="after" />
    </>
  );
  await render(view('ab'));
  await expectLog('loaded');
  $('frame').contentDocument.body.lastElementChild.focus();
  await render(view('xyz', 'z'));
  await expectTabs('Tab', 'z', 'after');
  $('frame').contentDocument.body.lastElementChild.focus();
  await render(view('abc', 'b'));
  await expectTabs('Tab', 'b', 'after');
});

test('List: Tab from where the user last pressed reaches a group whose items have tabindex -1', async () => {
  await render(
    <>
      <input />
      <p id="text">Words</p>
      {options()}
    </>,
  );
  await tapOn('text');
  await expectTabs('Tab', 'n0');
});

const grid = (props, isOff = () => false, more) => (
  <FocusGroup orientation="grid" {...props}>
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 60px)', ...more }}>
      {range(14).map((n) => (
        <button key={n} id={`n${n}`} disabled={isOff(n)}>
          {n}
        </button>
      ))}
    </div>
  </FocusGroup>
);

test('Grid: Up and Down keep the column past a disabled item, and leave it only if they must', async () => {
  await render(grid({}, (n) => n === 6));
  $('n2').focus();
  await expectVisits(
    ['ArrowDown', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown'],
    ['n10', 'n2', 'n10', 'n13', 'n13'],
  );
});

for (const [direction, on, back] of [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  test(`Grid: with wrap="flow", the arrows go on into the next row (${direction})`, async () => {
    await render(grid({ wrap: 'flow' }, (n) => n === 4, { direction }));
    $('n3').focus();
    await expectVisits([on, back, 'End', on, 'ArrowDown'], ['n5', 'n3', 'n13', 'n13', 'n13']);
  });
}

test('Grid: Left and Right always get further, also from an item inside an item', async () => {
  await render(
    <FocusGroup orientation="grid">
      <div style={{ display: 'flex' }}>
        {[...'ab'].map((id) => (
          <div key={id} id={id} tabIndex={-1} style={{ width: 100, textAlign: 'center' }}>
            <button id={`in-${id}`}>x</button>
          </div>
        ))}
      </div>
    </FocusGroup>,
  );
  $('a').focus();
  await expectVisits(
    range(3).map(() => 'ArrowRight'),
    ['in-a', 'b', 'in-b'],
  );
  await expectVisits(
    range(3).map(() => 'ArrowLeft'),
    ['b', 'in-a', 'a'],
  );
});
