import type { KeyboardEvent } from 'react';
import { FocusGroup } from 'react-responders';
import './DataTable.css';

interface TableProps {
  label: string;
  columns: string[];
  /** The first value of a row is its name, and the others can be edited. */
  rows: string[][];
  onEdit: (row: number, column: number, value: string) => void;
}

/** A letter or a digit on a cell goes to its field first, so that it types there. */
function editByTyping({ key, ctrlKey, metaKey, target, currentTarget: cell }: KeyboardEvent) {
  const types = /^[\p{L}\p{N}]$/u.test(key) && !ctrlKey && !metaKey;
  if (types && target === cell) cell.querySelector('input')!.focus();
}

/** FocusGroup takes Enter and F2 from the cell to this field, and Escape back. */
function EditableCell({
  label,
  value,
  onEdit,
}: {
  label: string;
  value: string;
  onEdit: (value: string) => void;
}) {
  function onKeyDown({ key, currentTarget: field, nativeEvent }: KeyboardEvent<HTMLInputElement>) {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape') field.value = value;
    if (key === 'Enter' || key === 'F2') field.closest('td')!.focus();
  }
  return (
    <td tabIndex={-1} onKeyDown={editByTyping}>
      <input
        aria-label={label}
        tabIndex={-1}
        defaultValue={value}
        onFocus={({ target }) => target.select()}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => target.value !== value && onEdit(target.value)}
      />
    </td>
  );
}

/**
 * One tab stop. The scroller's `scroll-padding` keeps a focused cell from under the sticky header. It has every key of
 * the W3C's data grid for moving and editing, and leaves out the optional ones that select.
 */
export function DataTable({ label, columns, rows, onEdit }: TableProps) {
  return (
    // Firefox would make the scroller a tab stop of its own.
    <div className="data-table" tabIndex={-1}>
      <FocusGroup orientation="table">
        <table role="grid" aria-label={label}>
          <thead>
            <tr>
              {columns.map((name, column) => (
                <th key={name} scope="col" tabIndex={column ? -1 : 0}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, ...values], row) => (
              <tr key={name}>
                <th scope="row" tabIndex={-1}>
                  {name}
                </th>
                {values.map((value, at) => (
                  <EditableCell
                    key={at}
                    label={`${columns[at + 1]} of ${name}`}
                    value={value}
                    onEdit={(next) => onEdit(row, at + 1, next)}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </FocusGroup>
    </div>
  );
}
