// Where focus goes when the focused item is removed or disabled.
import { Fragment } from 'react';
import { FocusGroup, ModalScope } from 'react-responders';
import {
  $,
  expect,
  expectFocus,
  focusedId,
  keys,
  log,
  mouse,
  render,
  say,
  State,
  test,
  touch,
} from '../../../kit.jsx';
import { tapOn, trap } from '../../../scenes.jsx';

const group = (ids, item = (id) => <button key={id} id={id} />, Wrapper = 'div') => (
  <FocusGroup onFocusMove={say('moved')}>
    <Wrapper>{[...ids].map(item)}</Wrapper>
  </FocusGroup>
);

for (const [name, before, focused, after, wanted] of [
  ['the one that has its place', 'abc', 'b', 'ac', 'c'],
  ['the one before', 'abc', 'c', 'ab', 'b'],
  ['the one after several', 'abcde', 'c', 'ae', 'e'],
  ['its replacement', 'abc', 'b', 'axc', 'x'],
  ['the one with its number, if all are replaced', 'abc', 'b', 'xyz', 'y'],
]) {
  for (const Wrapper of ['div', Fragment]) {
    test(`Removal: focus goes to ${name}${Wrapper === 'div' ? '' : ', where each item is a target'}`, async () => {
      await render(group(before, undefined, Wrapper));
      $(focused).focus();
      await render(group(after, undefined, Wrapper));
      await expect(() => [focusedId(), log], [wanted, []]);
    });
  }
}

test('Removal: a disabled item gives focus on, and an empty list keeps it', async () => {
  const item = (id) => <button key={id.toLowerCase()} id={id.toLowerCase()} disabled={id < 'a'} />;
  await render(group('ab', item));
  $('a').focus();
  await render(group('Ab', item));
  await expectFocus('b');
  await render(group('', item));
  await expectFocus('div');
  document.activeElement.blur();
  await expect(() => $('app').innerHTML, '<div></div>');
});

test('Removal: a row’s button gives focus to the same button of the next row', async () => {
  const row = (id) => (
    <p key={id}>
      <button />
      <button id={id} />
    </p>
  );
  await render(group('abc', row));
  $('b').focus();
  await render(group('ac', row));
  await expectFocus('c');
});

test('Removal: a button in a cell gives focus to the same cell of the next row', async () => {
  const table = (ids) => (
    <FocusGroup orientation="table">
      <table>
        <tbody>
          {[...ids].map((id) => (
            <tr key={id}>
              <td tabIndex={0}>Name</td>
              <td tabIndex={0} id={id}>
                <button>Delete</button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </FocusGroup>
  );
  await render(table('abc'));
  $('b').firstChild.focus();
  await render(table('ac'));
  await expectFocus('c');
});

test('Removal: a rename field gives focus to its item', async () => {
  const row = (isEditing) => (id) => (
    <p key={id} id={id} tabIndex={-1}>
      {isEditing && id === 'b' ? <input autoFocus /> : id}
    </p>
  );
  await render(group('abc', row(false)));
  await render(group('abc', row(true)));
  await render(group('abc', row(false)));
  await expectFocus('b');
});

test('Removal: focus that the app or the user has moved stays where it is', async () => {
  const view = (ids) => (
    <>
      {group(ids)}
      {ids === 'ac' && <input id="mine" autoFocus />}
    </>
  );
  await render(view('abc'));
  $('b').focus();
  await render(view('ac'));
  await expectFocus('mine');
  $('c').focus();
  await mouse.tap(400, 400);
  await render(view('a'));
  await expectFocus('body');
});

const deleting = (item) => (
  <State initial="abcd">
    {(ids, setIds) => group(ids, (id) => item(id, () => setIds(ids.replace(id, ''))))}
  </State>
);

test('Removal: the rest of a held Enter does nothing to the next item', ['keyRepeat'], async () => {
  await render(deleting((id, remove) => <button key={id} id={id} onClick={remove} />));
  $('a').focus();
  for (let count = 0; count < 3; count++) await keys.down('Enter');
  await keys.up('Enter');
  await expectFocus('b');
  await keys.press('Enter');
  await expectFocus('c');
});

test('Removal: after a touch, focus does not go to a field', ['touch'], async () => {
  await render(
    deleting((id, remove) =>
      id === 'b' ? (
        <input key={id} />
      ) : (
        <button key={id} id={id} onClick={remove}>
          {id}
        </button>
      ),
    ),
  );
  await tapOn('a', touch);
  await expectFocus('c');
});

test('Removal: in a containing scope, the group decides and not the scope', async () => {
  await render(
    trap(
      <>
        <input />
        {group('abc')}
      </>,
    ),
  );
  $('b').focus();
  await render(
    trap(
      <>
        <input />
        {group('ac')}
      </>,
    ),
  );
  await expectFocus('c');
});

test('Removal: a dialog that deletes its opener gives focus back to the item in its place', async () => {
  const view = (ids, open) => (
    <>
      {group(ids)}
      {open && (
        <ModalScope>
          <input id="confirm" />
        </ModalScope>
      )}
    </>
  );
  await render(view('abc'));
  $('b').focus();
  await render(view('abc', true));
  await expectFocus('confirm');
  await render(view('ac'));
  await expectFocus('c');
});
