// Lists, tables, toolbars and comboboxes: ours, by hand, the browser's own, and other libraries'.
import { useCombobox } from 'downshift';
import * as Aria from 'react-aria-components';
import { FocusGroup, VirtualFocus } from 'react-responders';
import { counts, showForKeys } from './keys.js';
import { times } from './tools.js';

const COLUMNS = 10;
const view = { display: 'block', height: 500, overflow: 'auto' };

function Counted({ children }) {
  counts.renders++;
  return children;
}

const listOf = (count, props, tabIndex = -1) => (
  <div role="listbox" style={view} {...props}>
    {times(count, (key) => (
      <div key={key} role="option" tabIndex={tabIndex} data-name={key}>
        <Counted>{key}</Counted>
      </div>
    ))}
  </div>
);

const tableOf = (count, props) => (
  <div style={view}>
    <table role="grid" {...props}>
      <tbody>
        {times(count / COLUMNS, (row) => (
          <tr key={row}>
            {times(COLUMNS, (column) => (
              <td key={column} tabIndex={-1} data-name={column ? undefined : row}>
                <Counted>{row}</Counted>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  </div>
);

/** The least that a key can cost: it finds the next element, and focuses it. */
const byHand = (next) => ({
  onKeyDown(event) {
    event.preventDefault();
    next(event.target).focus();
  },
});

const toolbarsOf = (count, toolbar) => (
  <>
    {times(21, (key) => (
      <input key={key} data-name={key} />
    ))}
    {times(count, (key) => toolbar(key, [<button key="a" />, <button key="b" />]))}
  </>
);

function Downshift({ count }) {
  const items = times(count, String);
  const { getInputProps, getMenuProps, getItemProps, highlightedIndex } = useCombobox({
    items,
    isOpen: true,
    initialHighlightedIndex: 0,
  });
  return (
    <>
      <input {...getInputProps()} />
      <div {...getMenuProps({ style: view })}>
        {items.map((item, index) => (
          <div
            key={item}
            data-name={item}
            data-on={index === highlightedIndex}
            {...getItemProps({ item, index })}
          >
            <Counted>{item}</Counted>
          </div>
        ))}
      </div>
    </>
  );
}

const betweenInputs = (group) => (
  <>
    <input data-name="0" />
    {group}
    <input data-name="after" />
  </>
);

const counted = (text) => () => <Counted>{text}</Counted>;

const SCENES = {
  list: {
    ours: (count) => <FocusGroup orientation="vertical">{listOf(count)}</FocusGroup>,
    'by hand': (count) =>
      listOf(
        count,
        byHand((item) => item.nextElementSibling),
      ),
    native: (count) => listOf(count, { focusgroup: 'listbox block' }, 0),
    aria: (count) => (
      <Aria.ListBox aria-label="List" style={view}>
        {times(count, (key) => (
          <Aria.ListBoxItem key={key} textValue={String(key)} data-name={key}>
            {counted(key)}
          </Aria.ListBoxItem>
        ))}
      </Aria.ListBox>
    ),
  },
  table: {
    ours: (count) => <FocusGroup orientation="table">{tableOf(count)}</FocusGroup>,
    'by hand': (count) =>
      tableOf(
        count,
        byHand((cell) => cell.parentNode.nextElementSibling.cells[cell.cellIndex]),
      ),
    aria: (count) => (
      <div style={view}>
        <Aria.Table aria-label="Table">
          <Aria.TableHeader>
            {times(COLUMNS, (key) => (
              <Aria.Column key={key} isRowHeader={!key}>
                {key}
              </Aria.Column>
            ))}
          </Aria.TableHeader>
          <Aria.TableBody>
            {times(count / COLUMNS, (row) => (
              <Aria.Row key={row}>
                {times(COLUMNS, (column) => (
                  <Aria.Cell key={column} data-name={column ? undefined : row}>
                    {counted(row)}
                  </Aria.Cell>
                ))}
              </Aria.Row>
            ))}
          </Aria.TableBody>
        </Aria.Table>
      </div>
    ),
  },
  toolbars: {
    ours: (count) =>
      toolbarsOf(count, (key, items) => (
        <FocusGroup key={key}>
          <div>{items}</div>
        </FocusGroup>
      )),
    'by hand': (count) => toolbarsOf(count, (key, items) => <div key={key}>{items}</div>),
    native: (count) =>
      toolbarsOf(count, (key, items) => (
        <div key={key} focusgroup="toolbar">
          {items}
        </div>
      )),
  },
  buttons: {
    ours: (count) =>
      betweenInputs(
        <FocusGroup>
          <div>
            {times(count, (key) => (
              <button key={key}>{key}</button>
            ))}
          </div>
        </FocusGroup>,
      ),
    'by hand': (count) =>
      betweenInputs(
        <div>
          {times(count, (key) => (
            <button key={key} tabIndex={key ? -1 : 0}>
              {key}
            </button>
          ))}
        </div>,
      ),
  },
  combobox: {
    ours: (count) => (
      <VirtualFocus autoActivate>
        <input role="combobox" />
        {listOf(count)}
      </VirtualFocus>
    ),
    downshift: (count) => <Downshift count={count} />,
  },
};

export const listMeasures = {
  showList: (scene, name, count) =>
    showForKeys(SCENES[scene][name](count), scene === 'combobox' ? 'input' : '[data-name="0"]'),
};
