// `orientation="table"`.
import { FocusGroup, ModalScope } from 'react-responders';
import { $, expectFocus, expectLog, keys, render, test } from '../../../kit.jsx';
import { expectVisits, range, reason } from '../../../scenes.jsx';

const cell = (id, props, children = id) => (
  <td key={id} id={id} tabIndex={-1} {...props}>
    {children}
  </td>
);
const table = (rows, props) => (
  <>
    <input id="before" />
    <FocusGroup orientation="table" {...props}>
      <div id="view" style={{ height: 200, overflow: 'auto' }}>
        <table style={{ borderSpacing: 0 }}>
          <tbody>
            {rows.map((cells, at) => (
              <tr key={at} style={{ height: 40 }}>
                {cells}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </FocusGroup>
    <input id="after" />
  </>
);
const sticky = { style: { position: 'sticky', top: 0 } };
const plain = range(30).map((row) =>
  range(3).map((column) => cell(`${row}.${column}`, row ? {} : sticky)),
);
const [up, down, left, right] = ['Up', 'Down', 'Left', 'Right'].map((name) => `Arrow${name}`);

test('Table: it goes by its rows under a sticky header, and Home and End stay in the row', async () => {
  await render(table(plain));
  $('12.1').focus();
  await expectVisits(
    [up, right, right, 'Home', 'End', 'Control+End', down, 'Control+Home'],
    ['11.1', '11.2', '11.2', '11.0', '11.2', '29.2', '29.2', '0.0'],
  );
});

test('Table: the page keys keep the column, unless paging is false', async () => {
  await render(table(plain));
  $('1.1').focus();
  await expectVisits(['PageDown', 'PageDown', 'PageUp'], ['6.1', '11.1', '6.1']);
  await render(table(plain, { paging: false }));
  await expectVisits(['PageDown'], ['6.1']);
});

test('Table: Up and Down keep the column through spans, and remember it across a wide cell', async () => {
  await render(
    table([
      [cell('a'), cell('b'), cell('c')],
      [cell('wide', { colSpan: 3 })],
      [cell('tall', { rowSpan: 3 }), cell('d'), cell('e')],
      [cell('f'), cell('g')],
      [cell('h'), cell('i')],
      [cell('j'), cell('k'), cell('l')],
    ]),
  );
  $('c').focus();
  await expectVisits(
    [down, down, down, down, down, left, up, left, right, left, down, up, up, up],
    ['wide', 'e', 'g', 'i', 'l', 'k', 'h', 'tall', 'h', 'tall', 'j', 'tall', 'wide', 'a'],
  );
});

test('Table: in a cell that cannot take focus, the controls are the items', async () => {
  const row = (n) => [
    cell(`name${n}`),
    <td key="none" />,
    <td key="tools">
      <button id={`edit${n}`} />
      <button id={`delete${n}`} />
    </td>,
  ];
  await render(table([row(1), row(2)]));
  $('name1').focus();
  await expectVisits(
    [right, right, down, left, left, 'Tab', 'Shift+Tab', 'Shift+Tab'],
    ['edit1', 'delete1', 'delete2', 'edit2', 'name2', 'after', 'name2', 'before'],
  );
});

test('Table: roles make rows and cells too, and Left and Right swap in right-to-left text', async () => {
  await render(
    <FocusGroup orientation="table" wrap="flow">
      <div dir="rtl" role="grid">
        {['ab', 'cd'].map((ids) => (
          <div key={ids} role="row">
            {[...ids].map((id) => (
              <span key={id} id={id} role="gridcell" tabIndex={-1} />
            ))}
          </div>
        ))}
      </div>
    </FocusGroup>,
  );
  $('a').focus();
  await expectVisits([left, left, up, right], ['b', 'c', 'a', 'a']);
});

const editable = (props) =>
  table(
    [1, 2].map((n) => [
      cell(`plain${n}`),
      cell(
        `cell${n}`,
        props,
        <>
          <input id={`field${n}`} />
          <input type="button" id={`ok${n}`} />
        </>,
      ),
    ]),
  );

test('Table: Enter or F2 goes into a cell, Tab moves among its controls, and Escape comes back', async () => {
  await render(editable());
  $('cell1').focus();
  await expectVisits(
    ['Enter', down, 'Tab', down, 'Escape', 'F2', 'Tab', 'Tab', 'Shift+Tab', down],
    ['field1', 'field1', 'ok1', 'ok1', 'cell1', 'field1', 'ok1', 'after', 'cell1', 'cell2'],
  );
});

test('Table: an Enter that other code took stays on the cell, and Escape leaves a modal open', async () => {
  await render(
    <ModalScope onDismiss={reason}>
      {editable({ onKeyDown: (event) => event.key === 'Enter' && event.preventDefault() })}
    </ModalScope>,
  );
  $('cell1').focus();
  await expectVisits(['Enter', 'F2', 'Escape'], ['cell1', 'field1', 'cell1']);
  await expectLog();
  await keys.press('Escape');
  await expectLog('escape');
});

test('Table: a deleted row gives focus to the same column of the next', async () => {
  const view = (ids) => (
    <FocusGroup orientation="table">
      <table>
        <tbody>
          {[...ids].map((id) => (
            <tr key={id}>
              {cell(`${id}0`)}
              {cell(`${id}1`)}
            </tr>
          ))}
        </tbody>
      </table>
    </FocusGroup>
  );
  await render(view('abc'));
  $('b1').focus();
  await render(view('ac'));
  await expectFocus('c1');
});
