import { createRef } from 'react';
import { FocusScope } from 'react-responders';
import {
  $,
  centre,
  expect,
  expectFocus,
  expectLog,
  focusedId,
  keys,
  mouse,
  render,
  test,
  wait,
} from '../../../kit.jsx';
import { expectTabs, page, trap } from '../../../scenes.jsx';

test('FocusScope: autoFocus and restoreFocus take refs', async () => {
  const [first, last] = [createRef(), createRef()];
  const view = (open) => (
    <>
      {page(
        open &&
          trap(
            <>
              <input />
              <input id="b" ref={first} />
            </>,
            { autoFocus: first, restoreFocus: last },
          ),
      )}
      <input id="last" ref={last} />
    </>
  );
  await render(view(true));
  await expectFocus('b');
  await render(view(false));
  await expectFocus('last');
});

test('FocusScope: focus that leaves by script or click returns, without scrolling', async () => {
  await render(
    page(
      trap(
        <div style={{ height: 3000 }}>
          <input id="a" />
          <input id="b" />
        </div>,
      ),
    ),
  );
  await keys.press('Tab');
  scrollTo(0, 1000);
  for (const leave of [
    () => $('after').focus(),
    () => mouse.tap(450, 350),
    () => mouse.tap(700, 100),
    () => $('b').blur(),
  ]) {
    await leave();
    await expectFocus('b');
  }
  await expect(() => scrollY, 1000);
});

test('FocusScope: focus stays inside when its control is disabled or removed', async () => {
  await render(
    page(
      trap(
        <div>
          <input id="a" />
          <button id="b" />
          <p id="host" />
        </div>,
      ),
    ),
  );
  $('b').focus();
  $('b').disabled = true;
  await expectFocus('a');
  $('host').appendChild(document.createElement('button')).focus();
  $('host').replaceChildren();
  await expectFocus('a');
});

test('FocusScope: the newest rules, nested or not, and hands back', async () => {
  const second = trap(
    <>
      <input id="c" />
      <input id="d" autoFocus />
    </>,
    { restoreFocus: true },
  );
  const view = (inner, sibling) =>
    page(
      <>
        {trap(
          <>
            <input id="a" />
            <input id="b" />
            {inner}
          </>,
        )}
        {sibling}
      </>,
    );
  await render(view());
  await keys.press('Tab');
  for (const next of [view(second), view(null, second)]) {
    await render(next);
    await expectTabs('Tab', 'c', 'd');
    await render(view());
    await expectFocus('b');
  }
});

for (const [name, answer] of Object.entries({
  'at once': (steal) => steal(),
  'a moment later': (steal) => setTimeout(steal),
})) {
  test(`FocusScope: it gives way to another trap that takes focus back ${name}`, async () => {
    await render(page(trap(<input id="a" />)));
    let steals = 0;
    $('a').addEventListener('focusin', () => steals++ < 100 && answer(() => $('before').focus()));
    $('before').focus();
    await expectFocus('before');
    await expect(() => steals < 20, true);
  });
}

test('FocusScope: while another trap takes focus back at once, focus never rests on the body', async () => {
  await render(page(trap(<input id="a" />)));
  let blurs = 0;
  $('a').addEventListener('focusin', () => $('before').focus());
  $('before').addEventListener('focusout', ({ relatedTarget }) => relatedTarget || blurs++);
  $('before').focus();
  await expect(() => [focusedId(), blurs], ['before', 0]);
});

for (const [name, leave] of Object.entries({
  'a click': () => mouse.tap(...centre($('before'))),
  'a script': async () => (await wait(100), $('before').focus()),
})) {
  test(`FocusScope: once other code has stopped taking focus, ${name} does not get it out`, async () => {
    await render(page(trap(<input id="a" />)));
    let steals = 0;
    $('a').addEventListener('focusin', () => steals++ < 4 && $('before').focus());
    $('before').focus();
    await expect(() => [steals, focusedId()], [5, 'a']);
    await leave();
    await expectFocus('a');
  });
}

test("FocusScope: restoreFocus goes to the opener's own opener when that is gone", async () => {
  await render(page(null));
  $('before').focus();
  await render(
    page(
      <FocusScope key="menu" autoFocus restoreFocus>
        <button id="item" />
      </FocusScope>,
    ),
  );
  await render(page(trap(<input id="a" />, { restoreFocus: true })));
  await expectFocus('a');
  await render(page(null));
  await expectFocus('before');
});

test('FocusScope: restoreFocus leaves focus that the app has moved', async () => {
  await render(page(null));
  $('before').focus();
  await render(
    page(
      <FocusScope autoFocus restoreFocus>
        <input />
      </FocusScope>,
    ),
  );
  $('after').focus();
  await render(page(null));
  await expectFocus('after');
});

test("FocusScope: the opener's React handlers see focus come back, also on disabling", async () => {
  const view = (disabled) => page(trap(<input id="a" />, { restoreFocus: true, disabled }));
  await render(view(true));
  $('after').focus();
  for (const closed of [view(true), page(null)]) {
    await render(view(false));
    await expectFocus('a');
    await render(closed);
  }
  await expectLog('page', 'page', 'page');
});
