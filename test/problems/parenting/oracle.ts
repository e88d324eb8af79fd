/** Tries every carer for every minute. `away[minute]` is who is away then, or -1. Undefined if no rota exists. */
export function fewestHandovers(away: number[], firstShare: number) {
  let best: number | undefined;
  for (let choice = 0; choice < 2 ** away.length; choice++) {
    const onDuty = away.map((_, minute) => (choice >> minute) & 1);
    if (onDuty.some((carer, minute) => carer === away[minute])) continue;
    if (onDuty.filter((carer) => carer === 0).length !== firstShare) continue;
    const handovers = onDuty.filter((carer, minute) => carer !== onDuty[(minute + 1) % away.length]).length;
    best = Math.min(best ?? handovers, handovers);
  }
  return best;
}
