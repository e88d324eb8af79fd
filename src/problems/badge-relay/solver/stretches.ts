const STRETCH = 256;

/**
 * Runs a hot loop from `first` up to `end` in short stretches.
 *
 * The solver's loops are closures over arrays that are allocated once. If such a closure is called often, V8 compiles
 * its arrays in as constants, which more than doubles its speed. It does not do that for a loop that is already running,
 * nor in nested loops unless the arrays are first copied into locals.
 */
export function inStretches(first: number, end: number, loop: (first: number, end: number) => void): void {
  for (let from = first; from < end; from += STRETCH) loop(from, Math.min(from + STRETCH, end));
}
