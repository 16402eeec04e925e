// FocusScope in real dialogs.
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { FocusScope, Keyboard } from 'react-responders';
import {
  $,
  Box,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
} from '../../../kit.jsx';
import { expectTabs, onBody, page, tall, tapOn, trap } from '../../../scenes.jsx';

function Validated({ id }) {
  const [errors, setErrors] = useState(0);
  return (
    <>
      <input id={id} onBlur={() => setErrors(errors + 1)} />
      {errors > 0 && <span key={errors}>Required</span>}
    </>
  );
}

test('Trap: whatever a blur handler renders, Tab and clicks arrive where they were aimed', async () => {
  await render(
    page(
      trap(
        <div>
          <Validated id="a" />
          <Validated id="b" />
          <Box as="input" id="c" at={[100, 200]} />
        </div>,
      ),
    ),
  );
  await expectTabs('Tab', 'b', 'c', 'a');
  await tapOn('c');
  await expectFocus('c');
  await expectLog();
});

test('Trap: text can be selected by mouse, and keys still reach a Keyboard afterwards', async () => {
  await render(
    page(
      trap(
        <Keyboard shortcuts={{ Escape: say('escape') }}>
          <div>
            <input id="a" />
            <Box as="p" at={[100, 100, 300, 20]} style={{ font: '20px monospace' }}>
              Copy me
            </Box>
            <input id="b" />
          </div>
        </Keyboard>,
      ),
    ),
  );
  await mouse.drag([101, 110], [300, 110]);
  await expect(() => String(getSelection()).trim(), 'Copy me');
  await keys.press('Escape');
  await expectLog('escape');
  await keys.press('Tab');
  await expectFocus('b');
});

function PlacedLater({ top }) {
  const popup = useRef();
  useLayoutEffect(() => {
    const { style } = popup.current;
    Promise.resolve().then(() => (style.top = `${top}px`));
  }, [top]);
  return onBody(
    trap(
      <div ref={popup} style={{ position: 'absolute', top: 0 }}>
        <input id="a" />
      </div>,
    ),
  );
}

test('Trap: autoFocus does not scroll to where a popup stood before it was placed', async () => {
  await render(<>{tall}</>);
  scrollTo(0, 1000);
  await render(
    <>
      {tall}
      <PlacedLater top={1200} />
    </>,
  );
  await expectFocus('a');
  await expect(() => scrollY, 1000);
});

test('Trap: a stop that is still out of view after that is brought into view', async () => {
  await render(
    <>
      {tall}
      <PlacedLater top={1500} />
    </>,
  );
  await expect(
    () => scrollY > 800 && $('a').getBoundingClientRect().bottom <= innerHeight + 1,
    true,
  );
});

for (const movesOn of [false, true]) {
  test(`Trap: autoFocus waits for something to focus${movesOn ? ', unless the user has moved on' : ''}`, async () => {
    const view = (isLoaded) =>
      page(
        <FocusScope autoFocus>
          <div>{isLoaded && <input id="a" />}</div>
        </FocusScope>,
      );
    await render(view(false));
    if (movesOn) await mouse.tap(700, 500);
    await render(view(true));
    await expectFocus(movesOn ? 'body' : 'a');
  });
}

for (const by of ['pointer', 'key']) {
  test(`Trap: restoreFocus scrolls only after a key, here after a ${by}`, async () => {
    await render(
      <State initial={false}>
        {(open, set) => (
          <>
            <button id="opener" autoFocus onClick={() => set(true)} />
            {tall}
            {open &&
              trap(<Box as="button" id="close" onClick={() => set(false)} />, {
                restoreFocus: true,
              })}
          </>
        )}
      </State>,
    );
    await keys.press('Enter');
    await expectFocus('close');
    scrollTo(0, 1000);
    await (by === 'key' ? keys.press('Enter') : tapOn('close'));
    await expectFocus('opener');
    await expect(() => scrollY === 1000, by === 'pointer');
  });
}

test("Trap: restoreFocus succeeds when the page stops being inert in an effect's clean-up", async () => {
  function Dialog() {
    useEffect(() => {
      $('page').inert = true;
      return () => ($('page').inert = false);
    }, []);
    return trap(<input id="a" />, { restoreFocus: true });
  }
  const view = (open) => (
    <>
      <main id="page">
        <button id="opener" autoFocus />
      </main>
      {open && <Dialog />}
    </>
  );
  await render(view(false));
  await render(view(true));
  await expectFocus('a');
  await render(view(false));
  await expectFocus('opener');
});

test('Trap: a stop that refuses focus is passed over', async () => {
  const refuse = (element) => {
    if (element) element.focus = () => {};
  };
  await render(
    page(
      trap(
        <div>
          <button ref={refuse} />
          <input id="a" />
          <input id="b" />
        </div>,
      ),
    ),
  );
  await expectFocus('a');
  await expectTabs('Tab', 'b', 'a');
});

test("Trap: a form's field names change nothing", async () => {
  const names = [
    'children',
    'before',
    'after',
    'focus',
    'matches',
    'parentElement',
    'querySelectorAll',
  ];
  await render(
    page(
      trap(
        <form>
          {names.map((name) => (
            <input key={name} id={`in ${name}`} name={name} />
          ))}
        </form>,
      ),
    ),
  );
  await expectTabs('Tab', ...[...names.slice(1), names[0]].map((name) => `in ${name}`));
  await expect(() => log, []);
});
