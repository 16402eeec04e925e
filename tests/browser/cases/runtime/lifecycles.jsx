// What React does behind a component's back: double calls, lazy content and abandoned renders.
import { lazy, startTransition, Suspense } from 'react';
import { Focus, FocusScope, Hover, Press, useHover } from 'react-responders';
import {
  Activity,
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
  wait,
} from '../../kit.jsx';
import { Watch } from '../../scenes.jsx';

function createGate() {
  const gate = { isOpen: false };
  gate.opened = new Promise((resolve) => {
    gate.open = () => {
      gate.isOpen = true;
      resolve();
    };
  });
  return gate;
}

function Wait({ gate }) {
  if (!gate.isOpen) throw gate.opened;
  return null;
}

test('Tree: nested Suspense boundaries that hide a responder twice leave every Press working', async () => {
  const isShown = () => !!document.querySelector('#row')?.offsetWidth;
  for (let round = 0; round < 3; round++) {
    const [outer, inner] = [createGate(), createGate()];
    await render(
      <>
        <Press onPress={say('beside')}>
          <Box as="button" />
        </Press>
        <Suspense>
          <Wait gate={outer} />
          <Suspense>
            <Wait gate={inner} />
            <Press onPress={say('row')}>
              <Box as="button" id="row" at={[300, 100]} />
            </Press>
            <Press>
              <button />
            </Press>
          </Suspense>
        </Suspense>
      </>,
    );
    outer.open();
    await expect(isShown, false);
    inner.open();
    await expect(isShown, true);
  }
  await mouse.tap(150, 150);
  await mouse.tap(350, 150);
  await expectLog('beside', 'row');
});

test('Tree: Strict Mode changes nothing for lazy content that takes focus', async () => {
  const Field = () => (
    <FocusScope contain restoreFocus>
      <Focus onFocus={say('focus')} onBlur={say('blur')}>
        <input id="field" autoFocus />
      </Focus>
    </FocusScope>
  );
  const Lazy = lazy(() => wait(20).then(() => ({ default: Field })));
  const view = (open) => (
    <>
      <button id="opener" autoFocus />
      <Suspense>{open && <Lazy />}</Suspense>
    </>
  );
  await render(view(false));
  await render(view(true));
  await expectLog('focus');
  await expectFocus('field');
  await render(view(false));
  await expectFocus('opener');
});

test(
  'Tree: a hidden scope is shown again after a transition was abandoned',
  ['Activity'],
  async () => {
    const never = createGate();
    let grow;
    const content = (
      <State initial={false}>
        {(isGrown, set) => {
          grow = (value) => startTransition(() => set(value));
          return (
            <>
              {isGrown && (
                <div>
                  <input id="never" />
                  <Wait gate={never} />
                </div>
              )}
              <input id="a" />
              <input id="b" />
            </>
          );
        }}
      </State>
    );
    const view = (mode) => (
      <Suspense>
        <Activity mode={mode}>
          <FocusScope contain autoFocus>
            {content}
          </FocusScope>
        </Activity>
      </Suspense>
    );
    await render(view('visible'));
    grow(true);
    await wait(50);
    grow(false);
    await wait(50);
    await render(view('hidden'));
    await render(view('visible'));
    await expectFocus('a');
    await keys.press('Tab', 'Tab');
    await expectFocus('a');
  },
);

for (const [name, props] of Object.entries({
  disabled: { disabled: true },
  'in its start delay': { delayHoverStart: 60_000 },
})) {
  test(`Tree: useHover stays true over an inner Hover that is ${name}`, async () => {
    await render(
      <Watch hook={useHover}>
        <Hover>
          <Box at={[0, 100, 500, 100]}>
            <Hover {...props} onHoverStart={() => log.push('inner')}>
              <Box />
            </Hover>
          </Box>
        </Hover>
      </Watch>,
    );
    await mouse.move(400, 150);
    await mouse.move(150, 150, 4);
    await expectLog('state true');
    await mouse.move(150, 400);
    await expectLog('state false');
  });
}
