// The page's caret, as a scope gives focus back. A screen reader looks for its place from there.
import { FocusScope } from 'react-responders';
import { $, expect, expectFocus, keys, render, test } from '../../../kit.jsx';

async function openAndClose(opener, content, meanwhile) {
  const view = (isOpen) => (
    <>
      {opener}
      {isOpen && (
        <FocusScope autoFocus restoreFocus>
          <div>{content}</div>
        </FocusScope>
      )}
    </>
  );
  await render(view(false));
  $('opener').focus();
  await render(view(true));
  await meanwhile();
  await render(view(false));
  await expectFocus('opener');
}

const field = <input id="field" />;

test('FocusScope: the caret of its field does not stay behind as focus returns to a button', async () => {
  await openAndClose(<button id="opener" />, field, () => keys.type('a'));
  await expect(() => getSelection().rangeCount, 0);
});

test('FocusScope: a field that gets focus back can be typed into', async () => {
  await openAndClose(<input id="opener" />, field, () => keys.type('a'));
  await keys.type('b');
  await expect(() => $('opener').value, 'b');
});

// A browser may move the caret for any focus, so this watches for the call.
test('FocusScope: a caret elsewhere in the page is left as it is', async () => {
  const removals = [];
  const { removeAllRanges } = Selection.prototype;
  Selection.prototype.removeAllRanges = function () {
    removals.push(String(this));
    removeAllRanges.call(this);
  };
  await openAndClose(<button id="opener">Open</button>, <button id="item" />, () => {
    getSelection().collapse($('opener').firstChild, 1);
  });
  await expect(() => removals, []);
});
