/** Whether two lists have the same items in the same order. */
export const haveSameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** As `Array.find`, and it takes no more from a generator than it needs. */
export function firstOf<Item>(
  items: Iterable<Item>,
  test: (item: Item) => unknown = () => true,
): Item | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}

/** The item that costs least. Of equal ones, the first. */
export function leastOf<Item>(items: Item[], cost: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || cost(item) < cost(best) ? item : best),
    undefined,
  );
}

/** Searches by halves, for a test that fails up to some index and passes from there on. With none, it gives `length`. */
export function firstIndexWhere(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
