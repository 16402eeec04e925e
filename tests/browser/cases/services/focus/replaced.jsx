// The focused element is swapped, hidden or suspended. Focus is put back before anybody hears that it has left.
import { Suspense, useState } from 'react';
import { Focus, FocusGroup, FocusScope, FocusWithin, ModalScope } from 'react-responders';
import {
  $,
  expect,
  expectFocus,
  expectLog,
  keys,
  log,
  mouse,
  render,
  say,
  test,
  touch,
} from '../../../kit.jsx';
import { expectTabs, tapOn } from '../../../scenes.jsx';

function Cell({ id, by: Responder = FocusWithin }) {
  const [isEditing, setIsEditing] = useState(false);
  const onChange = (on) => (log.push(`${id} ${on}`), setIsEditing(on));
  const content = isEditing ? (
    <input id={`${id} field`} />
  ) : (
    <span id={id} tabIndex={0}>
      Text
    </span>
  );
  return Responder === Focus ? (
    <td>
      <Focus onFocusChange={onChange}>{content}</Focus>
    </td>
  ) : (
    <FocusWithin onFocusWithinChange={onChange}>
      <td>{content}</td>
    </FocusWithin>
  );
}

const table = (by) => (
  <table>
    <tbody>
      <tr>
        <td id="first" tabIndex={0}>
          Name
        </td>
        <Cell id="a" by={by} />
        <Cell id="b" by={by} />
      </tr>
    </tbody>
  </table>
);

const AROUND = {
  group: (children) => <FocusGroup orientation="table">{children}</FocusGroup>,
  scope: (children) => <FocusScope>{children}</FocusScope>,
  'containing scope': (children) => <FocusScope contain>{children}</FocusScope>,
  modal: (children) => <ModalScope>{children}</ModalScope>,
};

for (const [name, around] of Object.entries(AROUND)) {
  test(`Replaced: a cell that turns into a field keeps focus in a ${name}, and FocusWithin is steady`, async () => {
    await render(around(table()));
    $('first').focus();
    await keys.press(name === 'group' ? 'ArrowRight' : 'Tab');
    await expectFocus('a field');
    await expectTabs('Tab', 'b field');
    await expectLog('a true', 'a false', 'b true');
  });

  for (const device of [mouse, touch]) {
    test(
      `Replaced: so does a cell that is pressed, in a ${name} (${device.name})`,
      [device.name],
      async () => {
        await render(around(table()));
        await tapOn('b', device);
        await expectFocus('b field');
        await expectLog('b true');
      },
    );
  }

  test(`Replaced: Focus reports the blur and the new focus in one batch, in a ${name}`, async () => {
    await render(around(table(Focus)));
    $('a').focus();
    await expectFocus('a field');
    await expectLog('a true', 'a false', 'a true');
  });
}

function Loads({ loading, children }) {
  if (loading) throw loading;
  return children;
}

const never = new Promise(() => {});
const buttons = (change = {}) => (
  <div id="list">
    {[...'abc'].map((id) => (
      <Suspense key={id}>
        <Loads loading={id === 'b' && change.loading}>
          <input type="button" id={id} {...(id === 'b' && change.props)} />
        </Loads>
      </Suspense>
    ))}
  </div>
);

for (const [name, Around] of Object.entries({ group: FocusGroup, modal: ModalScope })) {
  test(`Replaced: a ${name} holds focus for a control that suspends, and gives it back`, async () => {
    await render(<Around>{buttons()}</Around>);
    $('b').focus();
    await render(<Around>{buttons({ loading: never })}</Around>);
    await expectFocus('list');
    await render(<Around>{buttons()}</Around>);
    await expectFocus('b');
    await expect(() => $('list').hasAttribute('tabindex'), false);
  });
}

test('Replaced: an arrow goes on from an item that is suspended', async () => {
  await render(<FocusGroup>{buttons()}</FocusGroup>);
  $('b').focus();
  await render(<FocusGroup>{buttons({ loading: never })}</FocusGroup>);
  await expectFocus('list');
  await keys.press('ArrowDown');
  await expectFocus('c');
});

for (const [how, props] of Object.entries({
  attribute: { hidden: true },
  style: { style: { display: 'none' } },
})) {
  test(`Replaced: an item that is hidden by its ${how} gives focus to the next`, async () => {
    await render(<FocusGroup>{buttons()}</FocusGroup>);
    $('b').focus();
    await render(<FocusGroup>{buttons({ props })}</FocusGroup>);
    await expectFocus('c');
  });
}

test('Replaced: a whole group that suspends gets focus back', async () => {
  const view = (loading) => (
    <Suspense>
      <FocusGroup>
        <Loads loading={loading}>{buttons()}</Loads>
      </FocusGroup>
    </Suspense>
  );
  await render(view());
  $('b').focus();
  await render(view(never));
  await expect(() => $('b').offsetWidth, 0);
  await render(view());
  await expectFocus('b');
});

test('Replaced: an item that is remounted elsewhere is known by its id', async () => {
  const view = (ids) => (
    <FocusGroup onFocusMove={say('moved')}>
      <div>
        {[...ids].map((id) => (
          <input key={ids + id} type="button" id={id} />
        ))}
      </div>
    </FocusGroup>
  );
  await render(view('abc'));
  $('a').focus();
  await render(view('bca'));
  await expectFocus('a');
  await expectLog();
});
