// Presses that look as if they were outside a layer, or on the page, and are not.
import { Dismiss, ModalScope, Pressable } from 'react-responders';
import {
  Box,
  expect,
  expectFocus,
  expectLog,
  log,
  mouse,
  render,
  say,
  State,
  test,
  wait,
} from '../../../kit.jsx';
import { addCss, reason, tapOn } from '../../../scenes.jsx';

for (const [name, Layer] of Object.entries({ Dismiss, ModalScope })) {
  test(`Layers: the second click of a double click that closed a ${name} does nothing, and a later one works`, async () => {
    await render(
      <State initial>
        {(isOpen, setOpen) => (
          <>
            <Pressable onPress={say('row')}>
              <Box
                as="input"
                type="button"
                id="row"
                onClick={say('click')}
                onDoubleClick={say('double')}
              />
            </Pressable>
            {isOpen && (
              <Layer>
                <Box onClick={() => (log.push('item'), setOpen(false))} />
              </Layer>
            )}
          </>
        )}
      </State>,
    );
    await mouse.doubleClick(150, 150);
    await expectLog('item');
    await expectFocus('body');
    await wait(500);
    await mouse.tap(170, 170);
    await expectLog('click', 'row');
  });
}

test('Layers: pressing a disabled control in a Dismiss is not leaving it', async () => {
  await render(
    <main tabIndex={-1}>
      <Dismiss focusOutside onDismiss={reason}>
        <input autoFocus />
        <Box as="button" id="off" disabled />
      </Dismiss>
    </main>,
  );
  await tapOn('off');
  await expectLog();
});

test('Layers: a press during a view transition is not outside', ['viewTransition'], async () => {
  addCss('::view-transition-group(*) { animation-duration: 3s }');
  await render(
    <ModalScope onDismiss={reason}>
      <Box as="input" />
    </ModalScope>,
  );
  const transition = document.startViewTransition(() => {});
  await transition.ready;
  await mouse.tap(150, 150);
  await expectLog();
  transition.skipTransition();
  await expect(() => document.documentElement.matches(':active-view-transition'), false);
  await mouse.tap(500, 500);
  await expectLog('outside');
});
