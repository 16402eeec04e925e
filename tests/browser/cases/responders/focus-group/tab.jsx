// A FocusGroup is one tab stop.
import { FocusGroup, FocusScope, ModalScope } from 'react-responders';
import { $, expect, expectFocus, expectLog, keys, render, say, test } from '../../../kit.jsx';
import { expectTabs, list, range, tapOn, trap } from '../../../scenes.jsx';

const group = (own = {}, shared) => (
  <FocusGroup>
    <div id="group">
      {['a', 'b', 'c'].map((id) => (
        <input key={id} id={id} type="button" {...shared} {...own[id]} />
      ))}
    </div>
  </FocusGroup>
);
const between = (children) => (
  <>
    <input id="before" autoFocus />
    {children}
    <input id="after" />
  </>
);

for (const [name, shared] of Object.entries({ 'tab stops': {}, 'tabindex -1': { tabIndex: -1 } })) {
  test(`Group: Tab enters items that are ${name} at the first, from either side, and the next Tab leaves`, async () => {
    await render(between(group({}, shared)));
    const markup = $('group').innerHTML;
    $('after').focus();
    await expectTabs('Shift+Tab', 'a', 'before');
    await expectTabs('Tab', 'a', 'after');
    await expect(() => $('group').innerHTML, markup);
  });
}

for (const chosen of ['aria-selected', 'aria-checked', 'aria-current']) {
  test(`Group: Tab enters at the item with ${chosen}, until another has had focus`, async () => {
    await render(between(group({ a: { [chosen]: false }, b: { [chosen]: true } })));
    await expectTabs('Tab', 'b');
    await keys.press('ArrowRight');
    await expectTabs('Tab', 'after');
    await expectTabs('Shift+Tab', 'c', 'before');
  });
}

test('Group: Tab enters at another item once the last focused one is disabled', async () => {
  await render(between(group()));
  $('b').focus();
  await tapOn('before');
  await render(between(group({ b: { disabled: true } })));
  await expectTabs('Tab', 'a', 'after');
});

test('Group: in a containing scope it is one stop, for autoFocus and for wrapping', async () => {
  await render(
    <>
      {trap(
        <div>
          {group({ b: { 'aria-selected': true } })}
          <input id="last" />
        </div>,
      )}
      <input />
    </>,
  );
  await expectFocus('b');
  await expectTabs('Tab', 'last', 'b');
  await expectTabs('Shift+Tab', 'last', 'b');
});

const scrolling = { height: 40, overflow: 'auto' };
const options = ['a', 'b', 'c'].map((id) => (
  <div key={id} id={id} role="option" tabIndex={-1} style={{ height: 30 }} />
));

test('Group: a scrolling list of its items is no second stop', async () => {
  await render(
    between(
      <FocusGroup>
        <input id="top" type="button" />
        <div style={scrolling}>{options}</div>
      </FocusGroup>,
    ),
  );
  await expectTabs('Tab', 'top', 'after');
  $('b').focus();
  await expectTabs('Shift+Tab', 'before');
});

test('Group: Tab leaves a menu for its button in the group, and goes on out of the group', async () => {
  const onKeyDown = () => $('a').focus();
  await render(
    <>
      {between(group())}
      <input id="item" type="button" onKeyDown={onKeyDown} />
    </>,
  );
  const markup = $('group').innerHTML;
  $('item').focus();
  await expectTabs('Tab', 'after');
  await expect(() => $('group').innerHTML, markup);
});

test('Group: Shift+Tab goes from a field to the item before it, and a media element keeps its arrows', async () => {
  await render(
    between(
      <FocusGroup>
        <input id="a" type="button" />
        <input id="field" />
        <video id="video" tabIndex={0} />
      </FocusGroup>,
    ),
  );
  $('video').focus();
  await keys.press('ArrowLeft');
  await expectFocus('video');
  await expectTabs('Shift+Tab', 'field', 'a', 'before');
});

test('Group: a modal with nothing to focus opens beside it, and focuses what comes later', async () => {
  const view = (content) => (
    <>
      {group()}
      {content && (
        <ModalScope onDismiss={say('dismiss')}>
          <div role="dialog">{content}</div>
        </ModalScope>
      )}
    </>
  );
  await render(view());
  const items = $('group').innerHTML;
  await render(view('Uploading…'));
  await keys.press('Escape');
  await expectLog('dismiss');
  await render(view(<input id="done" />));
  await expectFocus('done');
  await expect(() => $('group').innerHTML, items);
});

test('FocusGroup: autoFocus goes to its item, and not to a scroller around it', async () => {
  await render(
    <FocusScope autoFocus>
      {list(
        <FocusGroup>
          {range(3).map((key) => (
            <p key={key} id={`item${key}`} tabIndex={-1} style={{ height: 300 }} />
          ))}
        </FocusGroup>,
      )}
    </FocusScope>,
  );
  await expectFocus('item0');
});

test("FocusGroup: in a containing scope, Tab reaches an open dialog between the group's items", async () => {
  await render(
    trap(
      <FocusGroup>
        <div>
          <button id="a" />
          <dialog open tabIndex={-1}>
            <button id="own" />
          </dialog>
          <button id="b" />
        </div>
      </FocusGroup>,
    ),
  );
  $('a').focus();
  await expectTabs('Tab', 'own');
});
