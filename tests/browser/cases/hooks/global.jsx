import { createPortal } from 'react-dom';
import { ActiveListener, Keyboard, PassiveListener, useGlobalEvent } from 'react-responders';
import {
  $,
  Box,
  devtools,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  sayBy,
  test,
} from '../../kit.jsx';
import { Hotkeys } from '../../scenes.jsx';

test('useHotkeys: keys that type or move the caret are silent in a field', async () => {
  await render(
    <Hotkeys
      shortcuts={{
        q: sayBy('q'),
        Left: say('left'),
        '?': say('help'),
        'Ctrl+M': say('chord'),
        Esc: say('escape'),
      }}
    >
      <input id="a" />
    </Hotkeys>,
  );
  await keys.press('q', 'ArrowLeft', 'Shift+?');
  await expectLog('q keyboard', 'left', 'help');
  $('a').focus();
  await keys.press('q', 'ArrowLeft', 'Control+m', 'Escape');
  await expectLog('chord', 'escape');
  await expect(() => $('a').value, 'q');
});

test('Keyboard: the innermost that declares a combination takes it, through portals', async () => {
  const field = createPortal(
    <button autoFocus onKeyDown={(event) => log.push(`prevented ${event.defaultPrevented}`)} />,
    document.body,
  );
  await render(
    <Hotkeys shortcuts={{ a: say('page a'), c: say('page c') }}>
      <Keyboard shortcuts={{ a: say('outer a'), b: say('outer b') }} onKeyDown={say('outer down')}>
        <Keyboard shortcuts={{ a: say('inner a') }}>{field}</Keyboard>
      </Keyboard>
    </Hotkeys>,
  );
  await keys.press('a', 'b', 'c');
  await expectLog(
    'prevented false',
    'inner a',
    'prevented false',
    'outer b',
    'prevented false',
    'page c',
  );
});

test('useHotkeys: it yields to a React handler that stops propagation', async () => {
  await render(
    <Hotkeys shortcuts={{ a: say('a'), b: say('b') }}>
      <button autoFocus onKeyDown={(event) => event.key === 'a' && event.stopPropagation()} />
    </Hotkeys>,
  );
  await keys.press('a', 'b');
  await expectLog('b');
});

test('useHotkeys: nothing fires during composition', ['devtools'], async () => {
  await render(
    <Hotkeys shortcuts={{ Esc: say('escape') }}>
      <input autoFocus />
    </Hotkeys>,
  );
  await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await keys.press('Escape');
  await expectLog();
  await devtools('Input.insertText', { text: 'に' });
  await keys.press('Escape');
  await expectLog('escape');
});

test("useGlobalEvent: it respects React's stopPropagation where the root is the document", async () => {
  function Page() {
    useGlobalEvent('document', 'keydown', (event) => log.push(`document ${event.key}`));
    useGlobalEvent('window', 'keydown', (event) => log.push(`window ${event.key}`));
    return (
      <html>
        <head />
        <body>
          <input autoFocus onKeyDown={(event) => event.key === 'a' && event.stopPropagation()} />
        </body>
      </html>
    );
  }
  await render(<Page />, document);
  await keys.press('a', 'b');
  await expectLog('document b', 'window b');
});

for (const [Listener, scrolls] of [
  [PassiveListener, true],
  [ActiveListener, false],
]) {
  test(`${Listener.displayName}: it ${scrolls ? 'cannot' : 'can'} cancel a wheel`, async () => {
    await render(
      <Listener onWheel={(event) => (event.preventDefault(), log.push(event.defaultPrevented))}>
        <Box id="a" style={{ overflow: 'auto' }}>
          <div style={{ height: 900 }} />
        </Box>
      </Listener>,
    );
    await mouse.move(130, 150);
    await mouse.wheel(100);
    await expect(() => [log[0], $('a').scrollTop > 0], [!scrolls, scrolls]);
  });
}
