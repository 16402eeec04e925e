import { useState } from 'react';
import { DataTable } from '../DataTable';
import '../../support/layout.css';

const ROWS = Array.from({ length: 40 }, (_, index) => [
  `Bed ${index + 1}`,
  ['Beans', 'Chard', 'Squash', 'Leeks'][index % 4]!,
  String(6 + ((index * 7) % 18)),
]);

export function BedTable() {
  const [rows, setRows] = useState(ROWS);
  const [status, setStatus] = useState(
    'The arrows move. Enter edits and saves, and Escape cancels.',
  );

  function edit(row: number, column: number, value: string) {
    setRows(rows.with(row, rows[row]!.with(column, value)));
    setStatus(`Saved “${value}” for ${rows[row]![0]}.`);
  }

  return (
    <div className="stack">
      <DataTable label="Beds" columns={['Bed', 'Crop', 'Plants']} rows={rows} onEdit={edit} />
      <output className="quiet">{status}</output>
    </div>
  );
}
