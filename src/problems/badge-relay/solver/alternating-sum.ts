// A group's alternating sum is slowest - second slowest + third slowest - …, and never above the slowest time. Joining
// groups also needs to know whose size is odd, so a sum is kept packed in 32 bits: as it is for an even group, inverted
// for an odd one. The empty group's is 0.

export function sumOfOne(time: number): number {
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

export function unpacked(sum: number): number {
  return sum ^ (sum >> 31);
}
