'use client';
import {
  useEffect,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import type { Area } from '../dom/visibility.js';
import { measurePresses, type PressAreas } from './areas.js';
import { trace, type TraceEntry } from './trace.js';

/** Often enough to follow a layout, and seldom enough to leave the page usable. */
const MEASURE_EVERY_MS = 200;
const LINES_SHOWN = 12;
const HIT = '#22c55e';
const RETENTION = '#f59e0b';

const overlay: CSSProperties = {
  position: 'fixed',
  inset: 0,
  zIndex: 2 ** 31 - 1,
  pointerEvents: 'none',
  overflow: 'hidden',
};
const panel: CSSProperties = {
  position: 'absolute',
  right: 8,
  bottom: 8,
  boxSizing: 'border-box',
  width: 'min(490px, calc(100% - 16px))',
  padding: '8px 12px',
  borderRadius: 8,
  background: '#111827',
  color: '#f3f4f6',
  font: '12px/1.6 ui-monospace, monospace',
};
const line: CSSProperties = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };

interface Line {
  text: string;
  dropped: boolean;
  times: number;
}

function toLine(entry: TraceEntry): Line {
  const label = entry.target?.getAttribute('aria-label') ?? entry.target?.textContent ?? '';
  const who = `${entry.responder} “${label.trim().slice(0, 18).trim()}”`;
  const what =
    entry.kind === 'dropped'
      ? `dropped: ${entry.reason}`
      : entry.handler + (typeof entry.value === 'boolean' ? `(${entry.value})` : '');
  const cause = entry.cause ? ` ← ${entry.cause.type}` : '';
  return { text: `${who} ${what}${cause}`, dropped: entry.kind === 'dropped', times: 1 };
}

/** Adds a line, or counts it again if it repeats one of the last two, as moves do. */
function append(lines: Line[], next: Line): Line[] {
  const repeated = lines.slice(-2).find(({ text }) => text === next.text);
  if (!repeated) return [...lines, next].slice(-LINES_SHOWN);
  return lines.map((old) => (old === repeated ? { ...old, times: old.times + 1 } : old));
}

function Outline({ area, kind }: { area: Area; kind: keyof PressAreas }): ReactNode {
  const { top, left } = area;
  const look =
    kind === 'hit'
      ? { border: `1px solid ${HIT}`, background: `${HIT}22` }
      : { border: `1px dashed ${RETENTION}` };
  const box = { top, left, width: area.right - left, height: area.bottom - top };
  return (
    <div
      data-area={kind}
      style={{ position: 'absolute', boxSizing: 'border-box', ...box, ...look }}
    />
  );
}

function Overlay(): ReactNode {
  const [areas, setAreas] = useState(measurePresses);
  const [lines, setLines] = useState<Line[]>([]);
  useEffect(() => trace((entry) => setLines((old) => append(old, toLine(entry)))), []);
  useEffect(() => {
    const timer = setInterval(() => {
      const next = measurePresses();
      if (JSON.stringify(next) !== JSON.stringify(areas)) setAreas(next);
    }, MEASURE_EVERY_MS);
    return () => clearInterval(timer);
  }, [areas]);

  return (
    <div data-responders-inspector="" aria-hidden style={overlay}>
      {areas.map(({ hit, retention }, index) => (
        <div key={index}>
          <Outline area={retention} kind="retention" />
          <Outline area={hit} kind="hit" />
        </div>
      ))}
      <div style={panel}>
        <span style={{ color: HIT }}>▬ touch area</span>{' '}
        <span style={{ color: RETENTION }}>┅ retention</span>
        {lines.map(({ text, dropped, times }, index) => (
          <div key={index} style={{ ...line, color: dropped ? '#fca5a5' : undefined }}>
            {times > 1 ? `${text} ×${times}` : text}
          </div>
        ))}
      </div>
    </div>
  );
}

const subscribeToNothing = (): (() => void) => () => {};

/** Draws each Press's touch and retention areas over the page, and shows the latest of the trace. */
export function Inspector(): ReactNode {
  const isInBrowser = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  return isInBrowser ? createPortal(<Overlay />, document.body) : null;
}
