import { show, warn } from './checks.js';

/** A delay or a distance, or its default if it is absent, negative or not a number. */
export const numberOr = (value: unknown, fallback = 0): number =>
  typeof value === 'number' && value >= 0 ? value : fallback;

/** The same, for a number that is used in sums, and so cannot be infinite. */
export const finiteOr = (value: unknown, fallback = 0): number =>
  value === Infinity ? fallback : numberOr(value, fallback);

/** In development, warns of each value that `read` would replace. */
export function checkNumbers(
  owner: string,
  values: object,
  names: string[],
  read = numberOr,
): void {
  for (const name of names) {
    const value = (values as Record<string, unknown>)[name];
    if (value === undefined || read(value, -1) >= 0) continue;
    const wanted = value === Infinity ? 'a finite number' : 'a number, 0 or more';
    warn(`<${owner}>: ${name} is ${show(value)}, so its default is used. Pass ${wanted}.`);
  }
}
