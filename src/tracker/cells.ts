// Who read what. A cell stands for one key of one object, and knows when it was written.
import { show } from '../dev/checks.js';

export interface Cell {
  writtenAt: number;
  listeners: Set<() => void>;
}

/** The cell that every write touches, and the one that only a write with no key touches. */
const ANY = Symbol();
const WHOLE = Symbol();

const cells = new WeakMap<object, Map<unknown, Cell>>();

/** Counts the writes to all cells, so a later write always has a greater time. */
let clock = 0;

export const now = (): number => clock;

/** The reads of the render that is running. */
let reads: Set<Cell> | undefined;

function check(caller: string, object: unknown): void {
  if (Object(object) !== object) {
    throw new TypeError(`${caller}: the model is ${show(object)}. Pass the object, then the key.`);
  }
}

/** Call it from a model's getter. With no key, any write to the object counts. */
export function observeRead(object: object, key?: unknown): void {
  check('observeRead', object);
  if (!reads) return;
  const own = cells.get(object) ?? new Map<unknown, Cell>();
  cells.set(object, own);
  for (const name of key === undefined ? [ANY] : [key, WHOLE]) {
    const cell = own.get(name) ?? { writtenAt: 0, listeners: new Set() };
    own.set(name, cell);
    reads.add(cell);
  }
}

/** Call it from a model's setter. With no key, every key of the object counts as written. */
export function observeWrite(object: object, key?: unknown): void {
  check('observeWrite', object);
  const own = cells.get(object);
  for (const cell of [own?.get(key === undefined ? WHOLE : key), own?.get(ANY)]) {
    if (!cell) continue;
    cell.writtenAt = ++clock;
    for (const listener of [...cell.listeners]) listener();
  }
}

/** Runs `render`, and returns what it gave with the cells that it read. */
export function collectReads<Result>(render: () => Result): [Result, Set<Cell>] {
  const outer = reads;
  const own = (reads = new Set<Cell>());
  try {
    return [render(), own];
  } finally {
    reads = outer;
  }
}
