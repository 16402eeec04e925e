import { useState } from 'react';
import { FocusGroup, FocusWithin, Keyboard } from 'react-responders';
import './OrderSheet.css';

interface CellProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** Text until it has focus, and a field while it does. The group gives focus to the field that replaces the text. */
function Cell({ label, value, onChange }: CellProps) {
  const [isEditing, setIsEditing] = useState(false);
  return (
    <FocusWithin onFocusWithinChange={setIsEditing}>
      <td>
        {isEditing ? (
          <input
            aria-label={label}
            value={value}
            onChange={(event) => onChange(event.target.value)}
            onFocus={(event) => event.target.select()}
          />
        ) : (
          <span tabIndex={-1}>{value || '–'}</span>
        )}
      </td>
    </FocusWithin>
  );
}

const COLUMNS = ['Packets', 'Note'];

const FIRST_ROWS = [
  { name: 'Beans', values: ['4', 'Climbing'] },
  { name: 'Chard', values: ['2', ''] },
  { name: 'Leeks', values: ['1', 'For winter'] },
];

/** A field keeps its arrows, so Tab goes on to the next cell, and Escape back to the row's name. */
export function OrderSheet() {
  const [rows, setRows] = useState(FIRST_ROWS);
  const change = (row: number, column: number, value: string) =>
    setRows(rows.with(row, { ...rows[row]!, values: rows[row]!.values.with(column, value) }));
  return (
    <div className="order-sheet">
      <FocusGroup orientation="table">
        <table role="grid" aria-label="Seed order">
          <thead>
            <tr>
              {['Seeds', ...COLUMNS].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, values }, row) => (
              <Keyboard
                key={name}
                shortcuts={{ Escape: ({ target }) => target.querySelector('th')!.focus() }}
              >
                <tr>
                  <th scope="row" tabIndex={row ? -1 : 0}>
                    {name}
                  </th>
                  {values.map((value, column) => (
                    <Cell
                      key={column}
                      label={`${COLUMNS[column]} of ${name}`}
                      value={value}
                      onChange={(next) => change(row, column, next)}
                    />
                  ))}
                </tr>
              </Keyboard>
            ))}
          </tbody>
        </table>
      </FocusGroup>
    </div>
  );
}
