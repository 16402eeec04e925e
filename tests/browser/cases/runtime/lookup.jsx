// Finding the responders of an element, with React's links or without. `LINKS=hidden` plays the second.
import { createPortal } from 'react-dom';
import { Keyboard, Pressable } from 'react-responders';
import { $, Box, expect, expectLog, keys, mouse, render, say, test } from '../../kit.jsx';
import { addHtml, placed, range } from '../../scenes.jsx';

const linkOf = (element) => Object.keys(element).find((key) => key.startsWith('__reactFiber$'));

test('Lookup: this React has its links unless the run hides them', async () => {
  await render(<p id="a" />);
  await expect(() => !!linkOf($('a')), process.env.LINKS !== 'hidden');
});

test('Lookup: an element that a script has moved, and a late portal, belong to their responder', async () => {
  const view = (portal) => (
    <Keyboard shortcuts={{ F2: say('key') }}>
      <div>
        <p>
          <button id="moved" />
        </p>
        {portal}
      </div>
    </Keyboard>
  );
  await render(view());
  addHtml('<div></div>').append($('moved'));
  $('moved').focus();
  await keys.press('F2');
  await render(view(createPortal(<button id="late" autoFocus />, document.body)));
  await keys.press('F2');
  await expectLog('key', 'key');
});

test('Lookup: a key handler counts from the render that adds it, until the one that removes it', async () => {
  const view = (onKeyDown) => (
    <Keyboard shortcuts={{ F2: say('shortcut') }}>
      <button autoFocus onKeyDown={onKeyDown} />
    </Keyboard>
  );
  const take = (event) => event.preventDefault();
  for (const handler of [undefined, take, take, undefined, take]) {
    await render(view(handler));
    await keys.press('F2');
    await expectLog(...(handler ? [] : ['shortcut']));
  }
});

/** Counts the reads of `sibling` on the fibers of the rows, which any scan of the page makes. */
function countScans(instance) {
  const counts = { reads: 0 };
  for (let row = instance._reactInternals.child.child; row;) {
    let { sibling } = row;
    Object.defineProperty(row, 'sibling', {
      get: () => (counts.reads++, sibling),
      set(value) {
        sibling = value;
      },
    });
    row = sibling;
  }
  return counts;
}

test('Lookup: no event scans the page for an element that has been seen, or for a new child', async () => {
  let instance;
  const rows = (
    <Keyboard ref={(mounted) => void (instance ??= mounted)}>
      <div>
        {range(500).map((key) => (
          <p key={key} />
        ))}
      </div>
    </Keyboard>
  );
  const view = (child) => (
    <>
      {rows}
      <Pressable onPress={say('press')}>
        <Box id="host" tabIndex={0}>
          {child}
        </Box>
      </Pressable>
    </>
  );
  await render(view());
  addHtml(`<b style="${placed(300, 100)}"></b>`, $('host'));
  await mouse.tap(350, 150);
  await render(view(<Box />));
  const counts = countScans(instance);
  await mouse.tap(150, 150);
  await mouse.tap(350, 150);
  await expectLog('press', 'press', 'press');
  await expect(() => counts.reads, 0);
});
