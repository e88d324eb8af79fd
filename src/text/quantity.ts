/** A whole number of some format, with both of its ranges. A problem states each once, in its `limits.ts`. */
export interface Quantity {
  /** Completes "expected …": `the number of players`. */
  readonly name: string;
  /** What `solve` takes. */
  readonly min: number;
  readonly max: number;
  /** What the contest's statement allows, and `validate` enforces. */
  readonly contestMin: number;
  readonly contestMax: number;
}

type Range = readonly [min: number, max: number];

export function quantity(name: string, ranges: { contest: Range; accepted?: Range }): Quantity {
  const accepted = ranges.accepted ?? ranges.contest;
  return { name, min: accepted[0], max: accepted[1], contestMin: ranges.contest[0], contestMax: ranges.contest[1] };
}

/** Any whole number that a double holds exactly. */
export function anyInteger(name: string): Quantity {
  return quantity(name, { contest: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER] });
}

/** The same quantity within bounds that the instance sets, such as an index below a count. */
export function narrowed(wide: Quantity, min: number, max: number): Quantity {
  return {
    name: wide.name,
    min: Math.max(wide.min, min),
    max: Math.min(wide.max, max),
    contestMin: Math.max(wide.contestMin, min),
    contestMax: Math.min(wide.contestMax, max),
  };
}

/** `the number of players (a whole number from 2 to 100)`. */
export function describeQuantity({ name, min, max }: Quantity): string {
  const unbounded = min === Number.MIN_SAFE_INTEGER && max === Number.MAX_SAFE_INTEGER;
  return `${name} (a whole number${unbounded ? '' : ` from ${min} to ${max}`})`;
}
