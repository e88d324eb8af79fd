const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Each employee's rank from the quickest up, equal times as listed. A radix sort, in O(n). */
export function ranksOf(times: Int32Array): Int32Array {
  const [order, spare] = [new Int32Array(times.length), new Int32Array(times.length)];
  const starts = new Int32Array(3 * DIGITS);
  countDigits(times, starts, order);
  for (let pass = 0; pass < 3; pass++) {
    distribute(
      times,
      pass * DIGIT_BITS,
      startsFromCounts(starts.subarray(pass * DIGITS, (pass + 1) * DIGITS)),
      order,
      spare,
    );
    order.set(spare);
  }
  for (let rank = 0; rank < order.length; rank++) spare[order[rank]] = rank;
  return spare;
}

function countDigits(times: Int32Array, counts: Int32Array, order: Int32Array): void {
  for (let employee = 0; employee < times.length; employee++) {
    const time = times[employee];
    counts[time & (DIGITS - 1)]++;
    counts[DIGITS + ((time >> DIGIT_BITS) & (DIGITS - 1))]++;
    counts[2 * DIGITS + (time >> (2 * DIGIT_BITS))]++;
    order[employee] = employee;
  }
}

function startsFromCounts(counts: Int32Array): Int32Array {
  for (let digit = 0, start = 0; digit < DIGITS; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
  }
  return counts;
}

function distribute(times: Int32Array, shift: number, starts: Int32Array, order: Int32Array, sorted: Int32Array): void {
  for (let place = 0; place < order.length; place++) {
    sorted[starts[(times[order[place]] >> shift) & (DIGITS - 1)]++] = order[place];
  }
}
