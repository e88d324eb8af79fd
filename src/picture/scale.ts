export type Scale = (value: number) => number;

/** Maps a range of values onto a range of coordinates. A single value lands in the middle. */
export function linearScale(values: readonly [number, number], coordinates: readonly [number, number]): Scale {
  const span = values[1] - values[0];
  return (value) =>
    coordinates[0] + (span === 0 ? 0.5 : (value - values[0]) / span) * (coordinates[1] - coordinates[0]);
}

/** At most `most` + 1 round whole numbers from `min` to `max`, evenly spaced. */
export function ticks(min: number, max: number, most: number): number[] {
  const rough = Math.max(1, (max - min) / most);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, index) => (first + index) * step);
}
