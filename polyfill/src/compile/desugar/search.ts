/** The index of the last of the sorted `items` whose position is at most `target`, else 0. */
export function lastAtOrBefore<Item>(
  items: ArrayLike<Item>,
  target: number,
  positionOf: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (positionOf(items[middle] as Item) <= target) low = middle;
    else high = middle;
  }
  return low;
}
