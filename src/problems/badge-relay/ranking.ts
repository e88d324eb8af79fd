const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** The employees from the quickest to the slowest, equal times as listed. A radix sort, in O(n). */
export function quickestFirst(times: Int32Array): Int32Array {
  let order: Int32Array = new Int32Array(times.length);
  for (let employee = 0; employee < times.length; employee++) order[employee] = employee;
  for (let shift = 0; shift < 31; shift += DIGIT_BITS) order = sortedByDigit(times, order, shift);
  return order;
}

function sortedByDigit(times: Int32Array, order: Int32Array, shift: number): Int32Array {
  const starts = new Int32Array(DIGITS + 1);
  countDigits(times, shift, starts.subarray(1));
  for (let digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
  const sorted = new Int32Array(order.length);
  distribute(times, shift, order, starts, sorted);
  return sorted;
}

function countDigits(times: Int32Array, shift: number, counts: Int32Array): void {
  for (let employee = 0; employee < times.length; employee++) counts[(times[employee] >> shift) & (DIGITS - 1)]++;
}

function distribute(times: Int32Array, shift: number, order: Int32Array, starts: Int32Array, sorted: Int32Array): void {
  for (let place = 0; place < order.length; place++) {
    sorted[starts[(times[order[place]] >> shift) & (DIGITS - 1)]++] = order[place];
  }
}
