import { createPortal } from 'react-dom';
import { $, expect, render, test } from '../../../kit.jsx';
import { Source } from '../../../dragAndDrop.jsx';

const descriptionOf = (id) =>
  ($(id).getAttribute('aria-describedby') ?? '')
    .split(' ')
    .map((each) => $(each)?.textContent)
    .join(' ');

test("Hint: it names the key, adds to the element's own description, and goes with the focus", async () => {
  const view = (props, own) => (
    <>
      <Source {...props}>
        <p id="card" tabIndex={0} {...own}>
          <button id="grip" />
        </p>
      </Source>
      <input id="other" />
      <p id="note">Due today.</p>
    </>
  );
  const own = { 'aria-describedby': 'note' };
  await render(view({}, own));
  $('card').focus();
  for (const [props, attributes, wanted] of [
    [{}, own, 'Due today. Press Space to pick up.'],
    [{ liftKey: 'F2' }, { title: 'Late.' }, 'Late. Press F2 to pick up.'],
    [{ hint: '<b>Greifen</b>', announce: String }, {}, '<b>Greifen</b>'],
    [{ announce: String }, {}, ''],
    [{ hint: false }, {}, ''],
    [{ liftKey: false }, {}, ''],
    [{ disabled: true }, {}, ''],
    [{ handle: '#grip' }, own, 'Due today.'],
  ]) {
    await render(view(props, attributes));
    await expect(() => descriptionOf('card'), wanted);
  }
  $('grip').focus();
  await expect(() => descriptionOf('grip'), 'Press Space to pick up.');
  $('other').focus();
  await expect(
    () => [$('grip').getAttribute('aria-describedby'), document.body.textContent],
    [null, 'Due today.'],
  );
});

test('Hint: in a popup window, it stays through a render', ['popup'], async () => {
  const popup = window.open('', '', 'width=300,height=300');
  const page = popup.document;
  const description = () =>
    page.getElementById(page.activeElement.getAttribute('aria-describedby'))?.textContent;
  popup.focus();
  await render(createPortal(<Source />, page.body));
  page.getElementById('card').focus();
  await expect(description, 'Press Space to pick up.');
  await render(createPortal(<Source liftKey="F2" />, page.body));
  await expect(description, 'Press F2 to pick up.');
  popup.close();
});
