/** The way that a step goes through the page's order. */
export type Direction = 'next' | 'previous';

/** One end of a list. */
export type End = 'first' | 'last';

export const DIRECTIONS: readonly Direction[] = ['next', 'previous'];

export const opposite = (direction: Direction): Direction =>
  direction === 'next' ? 'previous' : 'next';

export const signOf = (direction: Direction): number => (direction === 'next' ? 1 : -1);

/** The end that a walk in a direction starts from. */
export const startFor = (direction: Direction): End => (direction === 'next' ? 'first' : 'last');

export const directionOfTab = ({ shiftKey }: KeyboardEvent): Direction =>
  shiftKey ? 'previous' : 'next';
