const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Fills `order` with the indices of `keys` by rising key, read as unsigned. Equal keys keep their order. */
export function sortIndices(keys: Int32Array, order: Int32Array, spare: Int32Array): void {
  const starts = new Int32Array(DIGITS);
  fillWithIndices(spare);
  for (let pass = 0; pass < 3; pass++) {
    countDigits(keys, pass * DIGIT_BITS, starts.fill(0));
    sumUp(starts);
    distribute(keys, pass * DIGIT_BITS, starts, pass === 1 ? order : spare, pass === 1 ? spare : order);
  }
}

export function fillWithIndices(cells: Int32Array): void {
  for (let index = 0; index < cells.length; index++) cells[index] = index;
}

function countDigits(keys: Int32Array, shift: number, counts: Int32Array): void {
  for (let index = 0; index < keys.length; index++) counts[(keys[index] >> shift) & (DIGITS - 1)]++;
}

/** Replaces each count by the sum of those before it. */
function sumUp(counts: Int32Array): void {
  for (let digit = 0, sum = 0; digit < counts.length; digit++) {
    const count = counts[digit];
    counts[digit] = sum;
    sum += count;
  }
}

function distribute(keys: Int32Array, shift: number, starts: Int32Array, from: Int32Array, to: Int32Array): void {
  for (let rank = 0; rank < from.length; rank++) {
    const index = from[rank];
    to[starts[(keys[index] >> shift) & (DIGITS - 1)]++] = index;
  }
}
