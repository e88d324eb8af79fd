/** The list with a run of items dropped: halves first, single items last. At least `keep` items stay. */
export function* withoutRuns<Item>(items: readonly Item[], keep = 0): Generator<Item[]> {
  for (let length = items.length - keep; length >= 1; length = length === 1 ? 0 : Math.ceil(length / 2)) {
    for (let start = 0; start < items.length; start += length) {
      yield items.toSpliced(start, length);
    }
  }
}

/** Values between `floor` and `value`, from the floor itself to one step from `value`. */
export function* lowerValues(value: number, floor = 0): Generator<number> {
  for (let step = value - floor; step !== 0; step = Math.trunc(step / 2)) yield value - step;
}

/** The list with one item replaced by each of its smaller forms. */
export function* withSmallerItem<Item>(
  items: readonly Item[],
  smaller: (item: Item, index: number) => Iterable<Item>,
): Generator<Item[]> {
  for (const [index, item] of items.entries()) {
    for (const replacement of smaller(item, index)) yield items.with(index, replacement);
  }
}

/** The record with one of the fields named in `floors` lowered towards its floor. */
export function* withLowerField<Field extends string, Item extends Record<Field, number>>(
  item: Item,
  floors: Readonly<Record<Field, number>>,
): Generator<Item> {
  for (const field in floors) {
    for (const value of lowerValues(item[field], floors[field])) yield { ...item, [field]: value };
  }
}
