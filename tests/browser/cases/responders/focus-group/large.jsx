// Tab into and out of a group that is too large to rewrite.
import { FocusGroup, ModalScope } from 'react-responders';
import { $, expect, expectFocus, expectLog, keys, log, render, test } from '../../../kit.jsx';
import { expectTabs, expectVisits, range, tab } from '../../../scenes.jsx';

const items = (props) =>
  range(200).map((n) => <input key={n} id={`n${n}`} type="button" {...props} />);
const between = (children) => (
  <>
    <input id="before" autoFocus />
    {children}
    <input id="after" />
  </>
);
const onFocus = ({ target }) => log.push(target.id);

for (const [name, content] of Object.entries({
  'tab stops': <div>{items({ onFocus })}</div>,
  'tabindex -1': (
    <div style={{ height: 40, overflow: 'auto' }}>{items({ onFocus, tabIndex: -1 })}</div>
  ),
  targets: items({ onFocus }),
})) {
  for (const inModal of [false, true]) {
    test(`Large group: items that are ${name} are one stop${inModal ? ' in a modal' : ''}, and no other gets focus`, async () => {
      const view = between(
        <FocusGroup onFocusMove={() => log.push('moved')}>{content}</FocusGroup>,
      );
      await render(
        inModal ? (
          <ModalScope>
            <div>{view}</div>
          </ModalScope>
        ) : (
          view
        ),
      );
      const markup = $('app').innerHTML;
      await expectVisits(
        ['Tab', 'ArrowDown', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab'],
        ['n0', 'n1', 'after', 'n1', 'before', 'n1'],
      );
      await expectLog('n0', 'n1', 'moved', 'n1', 'n1');
      await expect(() => $('app').innerHTML, markup);
    });
  }
}

test('Large group: Tab wraps through it at the end of a modal', async () => {
  await render(
    <ModalScope>
      <div>
        <input id="first" />
        <FocusGroup>
          <div>{items()}</div>
        </FocusGroup>
      </div>
    </ModalScope>,
  );
  $('n7').focus();
  await expectTabs('Tab', 'first', 'n7', 'first');
  await expectTabs('Shift+Tab', 'n7', 'first');
});

test('Large group: a handler sees Tab where it was pressed, and may keep it', async () => {
  const onKeyDown = (event) => (log.push(document.activeElement.id), event.preventDefault());
  await render(
    between(
      <FocusGroup>
        <div onKeyDown={onKeyDown}>{items()}</div>
      </FocusGroup>,
    ),
  );
  $('n5').focus();
  await expectTabs('Tab', 'n5');
  await expectLog('n5');
});

test('Large group: Tab leaves it though a handler stops the key', async () => {
  await render(
    between(
      <FocusGroup>
        <div onKeyDown={(event) => event.stopPropagation()}>{items()}</div>
      </FocusGroup>,
    ),
  );
  $('n5').focus();
  await expectTabs('Tab', 'after');
});

test('Large group: a table’s caption keeps its stop, and Tab moves among a cell’s controls', async () => {
  await render(
    between(
      <FocusGroup orientation="table">
        <table>
          <caption>
            <input id="filter" />
          </caption>
          <tbody>
            {range(40).map((n) => (
              <tr key={n}>
                <td id={`n${n}`} tabIndex={-1}>
                  <input id={`x${n}`} />
                  <input id={`y${n}`} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </FocusGroup>,
    ),
  );
  // Firefox has the caption after the rows.
  const stops = await tab('Tab', 3);
  await expect(() => [new Set(stops), stops[2]], [new Set(['filter', 'n0', 'after']), 'after']);
  await expectTabs('Shift+Tab', stops[1], stops[0], 'before');
  $('n0').focus();
  await expectVisits(
    ['ArrowDown', 'Enter', 'Tab', 'Tab'],
    ['n1', 'x1', 'y1', stops[0] === 'filter' ? 'after' : 'filter'],
  );
});

test('Large group: Tab out of a frame enters at the item that last had focus', async () => {
  await render(
    <>
      <iframe id="frame" src="/frame" onLoad={() => log.push('loaded')} />
      <FocusGroup>
        <div>{items()}</div>
      </FocusGroup>
    </>,
  );
  await expectLog('loaded');
  $('n9').focus();
  $('frame').contentDocument.body.lastElementChild.focus();
  await expectFocus('frame');
  await keys.press('Tab');
  await expectFocus('n9');
});

test('Group: alone, it finds a popover that was shown with a source', ['newOrders'], async () => {
  await render(
    <>
      <button id="source" />
      <input />
      <div id="popover" popover="manual">
        <FocusGroup>{items({ tabIndex: -1 }).slice(0, 2)}</FocusGroup>
      </div>
    </>,
  );
  $('source').focus();
  $('popover').showPopover({ source: $('source') });
  await expectTabs('Tab', 'n0');
});
