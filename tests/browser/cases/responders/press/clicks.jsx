// A press agrees with the browser's click: native controls, links and labels.
import { Press, test, testEach } from '../../../forms.jsx';
import {
  $,
  Box,
  expect,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  touch,
  wait,
} from '../../../kit.jsx';
import { tall, tapOn } from '../../../scenes.jsx';

const press = (child, props) => (
  <Press onPress={say('press')} {...props}>
    {child}
  </Press>
);

function submit(event) {
  event.preventDefault();
  log.push('submit');
}

test('Clicks: a release that is only within the retention offset presses and makes no click', async () => {
  await render(<form onSubmit={submit}>{press(<Box as="button" onClick={say('click')} />)}</form>);
  await mouse.drag([190, 150], [210, 150]);
  await expectLog('press');
});

const COVERS = {
  'became inert': () => ($('page').inert = true),
  'went behind a modal': () => $('dialog').showModal(),
};
for (const [name, cover] of Object.entries(COVERS)) {
  test(`Clicks: a target that ${name} while held is not pressed, unless its own click did that`, async () => {
    await render(
      <>
        <div id="page">{press(<Box as="button" onClick={cover} />)}</div>
        <dialog id="dialog" />
      </>,
    );
    await mouse.down(150, 150);
    cover();
    await mouse.up();
    await expectLog();
    $('page').inert = false;
    $('dialog').close();
    await mouse.tap(150, 150);
    await expectLog('press');
  });
}

test('Clicks: a long press that cancels the press follows no link and submits no form', async () => {
  const props = {
    delayLongPress: 50,
    preventDefault: false,
    onLongPress: say('long'),
    onLongPressShouldCancelPress: () => true,
  };
  await render(
    <form onSubmit={submit}>
      {press(<Box as="button" />, props)}
      {press(<Box as="a" href="#followed" at={[300, 100]} />, props)}
    </form>,
  );
  for (const x of [150, 350]) {
    await mouse.down(x, 150);
    await expectLog('long');
    await mouse.up();
  }
  await expect(() => [log, location.hash], [[], '']);
});

test('Clicks: Space presses a link whose role is not link, and does not scroll', async () => {
  await render(
    <>
      {['menuitem', 'tab', 'link'].map((role) => (
        <div key={role}>
          {press(
            <a id={role} role={role} href="#">
              {role}
            </a>,
          )}
        </div>
      ))}
      {tall}
    </>,
  );
  for (const role of ['menuitem', 'tab']) {
    $(role).focus();
    await keys.press(' ');
    await expectLog('press');
  }
  await expect(() => scrollY, 0);
  $('link').focus();
  await keys.press(' ');
  await expectLog();
});

testEach(
  [mouse, touch],
  'Clicks: a link or a button in the label of a disabled input presses',
  async (device) => {
    await render(
      <label>
        <input type="checkbox" disabled />
        {press(<Box as="a" id="link" href="#" />)}
        {press(<Box as="button" id="button" at={[300, 100]} />)}
        {press(<Box as="span" id="text" at={[500, 100]} />)}
      </label>,
    );
    for (const id of ['link', 'button', 'text']) await tapOn(id, device);
    await expectLog('press', 'press');
  },
);

test("Clicks: a link around an inner Press is the outer one's to stop, and one in it is its own", async () => {
  await render(
    <Press>
      <div>
        <a href="#around">{press(<Box as="button" />, { preventDefault: false })}</a>
        {press(<Box as="a" href="#own" at={[300, 100]} />, { preventDefault: false })}
      </div>
    </Press>,
  );
  await mouse.tap(150, 150);
  await expect(() => location.hash, '');
  await mouse.tap(350, 150);
  await expect(() => [location.hash, log], ['#own', ['press', 'press']]);
});

testEach(
  [mouse, touch],
  'Clicks: with skipControls, another control in the target keeps its input',
  async (device) => {
    const props = { skipControls: true, onPressStart: say('start') };
    await render(
      <>
        {press(
          <Box tabIndex={-1} at={[0, 0, 700, 250]}>
            <Box as="a" id="link" href="#followed" />
            <Box as="button" id="button" at={[250, 100]} onClick={say('click')} />
            <Box as="input" id="field" at={[400, 100]} />
          </Box>,
          props,
        )}
        {press(
          <Box as="label" at={[100, 300]}>
            <Box as="input" id="own" type="checkbox" at={[110, 310, 40, 40]} />
          </Box>,
          props,
        )}
        {press(
          <div>
            <Box as="button" id="wrapped" at={[300, 300]} />
          </div>,
          props,
        )}
      </>,
    );
    for (const id of ['link', 'field', 'button']) await tapOn(id, device);
    $('button').focus();
    await keys.press('Enter');
    await expect(() => [log, location.hash], [['click', 'click'], '#followed']);
    log.length = 0;
    await device.tap(600, 50);
    await tapOn('own', device);
    await tapOn('wrapped', device);
    await expectLog('start', 'press', 'start', 'press', 'start', 'press');
  },
);

const ENDINGS = {
  removed: (isUsed, use) => !isUsed && <button autoFocus onClick={use} />,
  'natively disabled': (isUsed, use) => <button autoFocus disabled={isUsed} onClick={use} />,
};
for (const [name, control] of Object.entries(ENDINGS)) {
  test(`Clicks: once Enter has clicked, the press is owed though the control is ${name}`, async () => {
    await render(
      <State initial={false}>{(isUsed, set) => press(control(isUsed, () => set(true)))}</State>,
    );
    await keys.press('Enter');
    await expectLog('press');
  });
}

test('Clicks: the press that Enter owes comes as the Press unmounts or the page is left', async () => {
  await render(
    <State initial={false}>
      {(isGone, set) => !isGone && press(<button autoFocus onClick={() => set(true)} />)}
    </State>,
  );
  await keys.press('Enter');
  await expectLog('press');
  await render(press(<button autoFocus />));
  await keys.down('Enter');
  dispatchEvent(new Event('pagehide'));
  await expectLog('press');
  await keys.up('Enter');
  await expectLog();
});

test("Clicks: the Press's own disabled withdraws the press that Enter owes", async () => {
  await render(press(<button autoFocus />));
  await keys.down('Enter');
  await wait(20);
  await render(press(<button autoFocus />, { disabled: true }));
  await keys.up('Enter');
  await expectLog();
});
