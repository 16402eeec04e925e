// FocusScope beside other things that move focus.
import { lazy, Suspense } from 'react';
import { FocusScope, Press } from 'react-responders';
import { $, Box, expect, expectFocus, keys, mouse, render, State, test } from '../../../kit.jsx';

for (const place of ['inside', 'beside']) {
  test(`FocusScope: Tab works in a modal dialog ${place} it`, async () => {
    const dialog = (
      <dialog id="dialog">
        <input id="x" />
        <input id="y" />
      </dialog>
    );
    await render(
      <>
        <FocusScope contain autoFocus>
          <input id="a" />
          {place === 'inside' && dialog}
          <input />
        </FocusScope>
        {place === 'beside' && dialog}
      </>,
    );
    $('dialog').showModal();
    await keys.press('Tab');
    await expectFocus('y');
    await keys.press(place === 'inside' ? 'Tab' : 'Shift+Tab');
    await expectFocus('x');
  });
}

test('FocusScope: an autoFocus in the commit that ends containing keeps focus', async () => {
  const view = (open) => (
    <>
      {!open && <input id="next" autoFocus />}
      <FocusScope contain={open} autoFocus>
        <input />
      </FocusScope>
    </>
  );
  await render(view(true));
  await render(view(false));
  await expectFocus('next');
});

test('FocusScope: a handler that closes it and focuses something else has its way', async () => {
  const dialog = (open, set) =>
    open && (
      <FocusScope contain autoFocus restoreFocus>
        <Press onPress={() => (set(false), $('other').focus())}>
          <Box as="button" />
        </Press>
      </FocusScope>
    );
  await render(
    <>
      <input autoFocus />
      <input id="other" />
    </>,
  );
  await render(
    <>
      <input autoFocus />
      <input id="other" />
      <State initial>{dialog}</State>
    </>,
  );
  await mouse.tap(150, 150);
  await expectFocus('other');
});

test('FocusScope: autoFocus waits for content that loads', async () => {
  let load;
  const Field = lazy(() => new Promise((resolve) => (load = resolve)));
  await render(
    <FocusScope contain autoFocus>
      <div>
        <Suspense>
          <Field />
        </Suspense>
      </div>
    </FocusScope>,
  );
  load({ default: () => <input id="a" /> });
  await expectFocus('a');
});

test("FocusScope: a wrap selects a field's text, as Tab does", async () => {
  await render(
    <FocusScope contain>
      <input id="a" defaultValue="hello" />
      <input autoFocus />
    </FocusScope>,
  );
  await keys.press('Tab');
  await expect(() => [$('a').selectionStart, $('a').selectionEnd], [0, 5]);
});
