import { show, warn } from './checks.js';

/** A delay or a distance, or its default if it is absent, negative or not a number. */
export const numberOr = (value: unknown, fallback = 0): number =>
  typeof value === 'number' && value >= 0 ? value : fallback;

/** In development, warns of each value that `numberOr` would replace. */
export function checkNumbers(owner: string, values: object, names: string[]): void {
  for (const name of names) {
    const value = (values as Record<string, unknown>)[name];
    if (value === undefined || numberOr(value, -1) >= 0) continue;
    warn(
      `<${owner}>: ${name} is ${show(value)}, so its default is used. Pass a number, 0 or more.`,
    );
  }
}
