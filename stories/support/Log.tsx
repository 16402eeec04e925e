import { useState, type ReactNode } from 'react';

type Hear = (name: string) => (value?: unknown) => void;

const SHOWN = [
  'pointerType',
  'reason',
  'key',
  'pressCount',
  'position',
  'dropped',
  'direction',
  'diffX',
  'diffY',
  'scale',
  'rotation',
  'scrollTop',
  'canceled',
];
const LINES = 7;

function details(value: unknown): string {
  if (typeof value !== 'object' || !value) return value === undefined ? '' : String(value);
  return SHOWN.map((name) => [name, (value as Record<string, unknown>)[name]])
    .filter(([, field]) => field !== undefined && field !== false)
    .map(([name, field]) =>
      typeof field !== 'number'
        ? String(field === true ? name : field)
        : `${name} ${Number(Number(field).toFixed(name === 'scale' ? 2 : 0))}`,
    )
    .join(', ');
}

/** Shows its content over a log. `hear(name)` makes a handler that writes to it. */
export function Log({ children }: { children: (hear: Hear) => ReactNode }) {
  const [lines, setLines] = useState<[name: string, details: string][]>([]);
  const hear: Hear = (name) => (value) =>
    // A run of moves keeps to one line.
    setLines((old) => [
      ...(old.at(-1)?.[0] === name && /^on(Press|Hover|Drag|Swipe|Pinch)Move$|^onScroll$/.test(name)
        ? old.slice(0, -1)
        : old
      ).slice(1 - LINES),
      [name, details(value)],
    ]);

  return (
    <div className="stack">
      {children(hear)}
      <div className="surface log" role="log" aria-label="Events">
        {lines.length === 0 && <div className="quiet">Events appear here.</div>}
        {lines.map(([name, text], index) => (
          <div key={index}>
            {name} <span className="quiet">{text}</span>
          </div>
        ))}
      </div>
    </div>
  );
}

/** A logging handler for each of some names, which are separated by spaces. */
export const handlers = (hear: Hear, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, hear(name)]));
