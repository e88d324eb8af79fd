// A tally describes a group of employees in one 32-bit number. It holds their alternating sum (slowest - second slowest
// + third slowest - …), which is never above the slowest time: as it is for an even group, inverted for an odd one.
// The empty group's tally is 0.

export function tallyOfOne(time: number): number {
  return ~time;
}

/** Two groups as one, where nobody in the first is slower than anybody in the second. */
export function joined(quicker: number, slower: number): number {
  const odd = quicker >> 31;
  return ((quicker ^ odd) + slower) ^ odd;
}

/** Undoes `joined`: what is left of a group without its quickest members. */
export function without(whole: number, quicker: number): number {
  const odd = quicker >> 31;
  return ((whole ^ odd) - (quicker ^ odd)) | 0;
}

export function alternatingSum(tally: number): number {
  return tally ^ (tally >> 31);
}
