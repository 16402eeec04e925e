// What opens over a layer is not outside it. Each thing is tried on each kind of layer.
import { createRef } from 'react';
import { Dismiss, FocusScope, InteractOutside, ModalScope } from 'react-responders';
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
  test,
  wait,
} from '../../../kit.jsx';
import { addHtml, onBody, placed, tall, tapOn } from '../../../scenes.jsx';

const content = (
  <Box id="layer" role="dialog" at={[20, 20, 200, 200]}>
    <button id="first" />
  </Box>
);

const LAYERS = {
  'FocusScope and InteractOutside': (exclude) => (
    <FocusScope contain autoFocus exclude={exclude}>
      <InteractOutside onInteractOutside={say('outside')} exclude={exclude}>
        {content}
      </InteractOutside>
    </FocusScope>
  ),
  ModalScope: (exclude) => (
    <ModalScope onDismiss={say('outside')} exclude={exclude}>
      {content}
    </ModalScope>
  ),
};

const there = <button id="there" style={{ width: 100, height: 100 }} />;
const THERE = '<button id="there" style="width:100px;height:100px"></button>';
const at = [300, 100];
const ref = createRef();

/** `early` is in the page before the layer opens, `late` is rendered after, and `show` runs after. */
const OVER = {
  'a dialog in the page': {
    late: (
      <Box role="alertdialog" at={at}>
        {there}
      </Box>
    ),
  },
  'a menu in a portal': {
    late: onBody(
      <Box role="menu" at={at}>
        {there}
      </Box>,
    ),
  },
  'a listbox that was hidden': {
    early: (
      <Box id="list" role="listbox" hidden at={at}>
        {there}
      </Box>
    ),
    show: () => ($('list').hidden = false),
  },
  'a popover': {
    early: (
      <div id="popover" popover="manual">
        {there}
      </div>
    ),
    show: () => $('popover').showPopover(),
  },
  "a script's popup": { show: () => addHtml(`<div style="${placed(...at)}">${THERE}</div>`) },
  "a script's popup that was hidden": {
    prepare: () => addHtml(`<div id="picker" hidden style="${placed(...at)}">${THERE}</div>`),
    show: () => ($('picker').hidden = false),
  },
  'a toast in a live region': {
    early: (
      <section aria-live="polite">
        <Box at={at}>{there}</Box>
      </section>
    ),
  },
  'a toast around a live region': {
    early: (
      <Box at={at}>
        <p role="status" />
        {there}
      </Box>
    ),
  },
  'a toast in the top layer': {
    early: (
      <div role="status">
        <div id="toast" popover="manual" style={{ position: 'absolute' }}>
          {there}
        </div>
      </div>
    ),
    show: () => $('toast').showPopover(),
  },
  'what a selector of exclude names': {
    early: (
      <Box className="chat" at={at}>
        {there}
      </Box>
    ),
    exclude: ['.chat'],
  },
  'what a ref of exclude names': {
    early: (
      <Box ref={ref} at={at}>
        {there}
      </Box>
    ),
    exclude: [ref],
  },
};

const ORDINARY = {
  'a dialog that was open before': (
    <Box role="dialog" at={at}>
      {there}
    </Box>
  ),
  'a live region in the flow': (
    <div aria-live="polite" style={{ marginLeft: 300 }}>
      {there}
    </div>
  ),
  'a fixed bar': <Box at={at}>{there}</Box>,
  'a fixed header with a live region': (
    <Box as="header" at={at}>
      <span role="status" />
      {there}
    </Box>
  ),
  'a fixed sidebar with a live region': (
    <Box at={[300, 0, 100, '100%']}>
      <span aria-live="polite" />
      {there}
    </Box>
  ),
};

for (const [kind, layer] of Object.entries(LAYERS)) {
  for (const [name, { early, late, prepare, show, exclude }] of Object.entries(OVER)) {
    test(`Over: ${name} can be used over ${kind}, and focus comes back after it`, async () => {
      const view = (step) => (
        <>
          <main>
            {step < 3 && early}
            {step === 2 && late}
          </main>
          {step > 0 && onBody(layer(exclude))}
        </>
      );
      prepare?.();
      await render(view(0));
      await render(view(1));
      show?.();
      await render(view(2));
      await tapOn('there');
      $('there').focus();
      await expectFocus('there');
      if (early || late) await render(view(3));
      else $('there').parentNode.remove();
      await expectFocus('first');
      await mouse.tap(600, 500);
      await expectLog('outside');
    });
  }

  for (const [name, early] of Object.entries(ORDINARY)) {
    test(`Over: ${name} is outside ${kind}`, async () => {
      await render(
        <>
          <main>{early}</main>
        </>,
      );
      await render(
        <>
          <main>{early}</main>
          {onBody(layer())}
        </>,
      );
      await tapOn('there');
      await expectLog('outside');
      await expectFocus('first');
    });
  }

  test(`Over: a live region that holds ${kind} is ordinary page`, async () => {
    await render(
      <div aria-live="polite">
        <Box at={at}>{there}</Box>
        {layer()}
      </div>,
    );
    await tapOn('there');
    await expectLog('outside');
  });

  test(`Over: the backdrop of a later dialog, and a download link, are not outside ${kind}`, async () => {
    const confirm = onBody(
      <>
        <Box id="backdrop" at={[0, 0, 800, 600]} />
        <Box role="dialog" at={at}>
          {there}
        </Box>
      </>,
    );
    await render(<>{onBody(layer())}</>);
    const link = addHtml('<a href="#file"></a>');
    link.click();
    link.remove();
    await render(
      <>
        {onBody(layer())}
        {confirm}
      </>,
    );
    await mouse.tap(600, 500);
    await expectLog();
  });
}

const OUTSIDE = {
  InteractOutside: (child) => (
    <InteractOutside onInteractOutside={say('outside')}>{child}</InteractOutside>
  ),
  Dismiss: (child) => <Dismiss onDismiss={say('outside')}>{child}</Dismiss>,
};

for (const [kind, wrap] of Object.entries(OUTSIDE)) {
  test(`Over: the backdrop of a modal dialog that is the target of ${kind} is outside`, async () => {
    await render(wrap(<Box as="dialog" id="dialog" />));
    $('dialog').showModal();
    await mouse.tap(150, 150);
    await expectLog();
    await mouse.tap(500, 400);
    await expectLog('outside');
  });

  test(`Over: a scrollbar, on either side, is no press outside ${kind}`, async () => {
    const scroller = (id, left) => (
      <Box id={id} dir={id} at={[left, 300, 200, 200]} style={{ overflowY: 'scroll' }}>
        {tall}
      </Box>
    );
    await render(
      <>
        <style>{'::-webkit-scrollbar { width: 20px }'}</style>
        {wrap(<Box />)}
        {scroller('ltr', 100)}
        {scroller('rtl', 400)}
      </>,
    );
    await expect(() => $('ltr').clientWidth < 200, true);
    await mouse.tap(295, 450);
    await mouse.tap(405, 450);
    // A scrollbar gets no click, so a press would be told only when the wait for one is over.
    await wait(150);
    await expectLog();
    for (const x of [105, 595]) {
      await mouse.tap(x, 450);
      await expectLog('outside');
    }
  });
}

test("Over: Dismiss leaves Escape to other code's menu while that has focus", async () => {
  const view = (menu) => (
    <>
      {OUTSIDE.Dismiss(content)}
      {menu && (
        <div role="menu">
          <button autoFocus />
        </div>
      )}
    </>
  );
  await render(view(false));
  await render(view(true));
  await keys.press('Escape');
  await expectLog();
  $('first').focus();
  await keys.press('Escape');
  await expectLog('outside');
});

test('Over: a modal looks for toasts only near the top of a live region', async () => {
  const deep = [1, 2, 3, 4].reduce((inner) => <div>{inner}</div>, <Box at={at}>{there}</Box>);
  const early = <main aria-live="polite">{deep}</main>;
  await render(<>{early}</>);
  await render(
    <>
      {early}
      {onBody(<ModalScope onDismiss={() => log.push('outside')}>{content}</ModalScope>)}
    </>,
  );
  await tapOn('there');
  await expectLog('outside');
});
