import { createPortal } from 'react-dom';
import { FocusScope, FocusWithin } from 'react-responders';
import { $, expect, expectFocus, expectLog, keys, render, say, test, wait } from '../../../kit.jsx';
import { expectTabs, page, tab, trap } from '../../../scenes.jsx';

test('FocusScope: Tab wraps both ways, through a portal, and the page never has focus', async () => {
  await render(
    page(
      trap(
        <FocusWithin onFocusWithinChange={say('within')}>
          <input id="a" />
          <button id="b" />
          {createPortal(<input id="c" />, document.body)}
        </FocusWithin>,
      ),
    ),
  );
  await expectTabs('Tab', 'b', 'c', 'a');
  await expectTabs('Shift+Tab', 'c', 'b', 'a');
  await expectLog('within true');
});

test('FocusScope: it adds nothing to the wrapped tree, and leaves nothing behind', async () => {
  await render(
    <ul id="list">
      {trap(
        <li>
          <button />
          <button />
        </li>,
      )}
    </ul>,
  );
  await keys.press('Tab', 'Tab');
  await expect(() => $('list').innerHTML, '<li><button></button><button></button></li>');
  await render(null);
  await expect(() => document.querySelectorAll('span').length, 0);
});

test('FocusScope: by default it does nothing', async () => {
  await render(
    page(
      <FocusScope>
        <input id="a" />
      </FocusScope>,
    ),
  );
  await expectFocus('body');
  $('a').focus();
  await expectTabs('Tab', 'after');
});

test('FocusScope: a radio group is one stop, checked or not', async () => {
  await render(
    page(
      trap(
        <>
          <input id="a" />
          <input type="radio" name="r" id="r1" />
          <input type="radio" name="r" id="r2" />
        </>,
      ),
    ),
  );
  await expectTabs('Tab', 'r1', 'a');
  $('r2').checked = true;
  await expectTabs('Shift+Tab', 'r2', 'a');
});

test('FocusScope: positive tab indexes come first', async () => {
  await render(
    page(
      trap(
        <div>
          <input id="c" />
          <input id="b" tabIndex={2} />
          <input id="a" tabIndex={1} />
        </div>,
      ),
    ),
  );
  await expectFocus('a');
  await expectTabs('Tab', 'b', 'c', 'a');
});

for (const [name, stop] of Object.entries({
  'a date field': <input id="x" type="date" />,
  'a frame': <iframe id="x" src="/frame" />,
})) {
  test(`FocusScope: ${name} keeps its own order as the last stop`, async () => {
    const stops = (
      <div>
        <input id="a" />
        {stop}
      </div>
    );
    await render(page(stops));
    await wait(200);
    $('a').focus();
    let inner = 0;
    while ((await tab('Tab', 1))[0] === 'x') inner++;
    await expectLog('page');
    await render(page(trap(stops)));
    await wait(200);
    await expectTabs('Tab', ...Array(inner).fill('x'), 'a');
    await expectTabs('Shift+Tab', ...Array(inner).fill('x'), 'a');
    await expectLog();
  });
}

test('FocusScope: with no tab stop, Tab does not reach the page', async () => {
  await render(page(trap(<p>Wait</p>)));
  await expectTabs('Tab', 'body', 'body');
});

test('FocusScope: of two that mount together, the inner rules', async () => {
  await render(
    page(
      trap(
        <>
          <input id="a" />
          {trap(
            <>
              <input id="b" />
              <input id="c" />
            </>,
          )}
        </>,
      ),
    ),
  );
  await expectTabs('Tab', 'c', 'b');
});

test('FocusScope: a handler that prevents Tab keeps it', async () => {
  await render(
    page(
      trap(
        <>
          <input id="a" />
          <textarea id="b" autoFocus onKeyDown={(event) => event.preventDefault()} />
        </>,
      ),
    ),
  );
  await expectTabs('Tab', 'b');
});

test('FocusScope: Tab wraps although other code stops the key', async () => {
  await render(
    page(
      trap(
        <div id="all">
          <input id="a" />
          <input id="b" />
        </div>,
      ),
    ),
  );
  $('all').addEventListener('keydown', (event) => event.stopImmediatePropagation(), true);
  await expectTabs('Tab', 'b', 'a', 'b');
  await expectTabs('Shift+Tab', 'a', 'b');
});
