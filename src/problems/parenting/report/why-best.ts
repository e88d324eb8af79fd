import { counted, grouped } from '../../../text/wording.js';
import { notBest, notInfeasible, shortList, whyBest, whyNone } from '../../common/narration.js';
import type { ExplainOptions } from '../../common/solution.js';
import { showClock } from '../formats/clock.js';
import type { Rota } from '../model.js';
import { bridgeGaps } from '../solver.js';

/** `handovers` is those of the plan that is told, if there is one. */
export function explainWhyBest(rota: Rota, handovers: number | undefined, options: ExplainOptions): string {
  const best = bridgeGaps(rota);
  if (!best) return explainOverload(rota);
  if (handovers === undefined) return notInfeasible(`does, with ${counted(best.handovers, 'handover')}`);
  if (best.handovers < handovers) return notBest(`another has only ${counted(best.handovers, 'handover')}`);
  if (handovers === 0) return whyBest('It has no handover.');
  const { owners, starts, period } = rota;
  if (owners.length === 0) return whyBest('Nobody is ever away, but each has a share, and so must take over once.');

  const changes: number[] = [];
  const gapsOf: number[][] = [[], []];
  for (let activity = 0; activity < owners.length; activity++) {
    const next = (activity + 1) % owners.length;
    if (owners[activity] !== owners[next]) changes.push(starts[next]);
    else if (rota.gaps[activity] > 0) gapsOf[1 - owners[activity]].push(rota.gaps[activity]);
  }
  const times = shortList(new Int32Array(changes).sort(), (start) => showClock(start, period), options, 4);
  const forced =
    changes.length === 0
      ? `Only ${rota.names[owners[0]]} is ever away, which by itself forces no handover.`
      : `The activities force ${counted(changes.length, 'handover')}: those at ${times} each follow one of the other carer's.`;
  const unbridged = (handovers - changes.length) / 2;
  if (unbridged === 0) return whyBest(forced, 'This plan has no others.');
  return whyBest(
    forced,
    "A gap between two of one carer's activities costs 2 more, unless the other stays on duty all through it.",
    ...gapsOf.map((gaps, carer) => describeSpareTime(rota, carer, new Int32Array(gaps).sort(), options)),
    `So every plan has at least ${grouped(changes.length)} + 2 × ${grouped(unbridged)} = ${counted(handovers, 'handover')}.`,
  );
}

/** Nothing, for a carer who can bridge every gap. */
function describeSpareTime(
  { names, shares, forced }: Rota,
  carer: number,
  shortestFirst: Int32Array,
  options: ExplainOptions,
): string {
  const spare = shares[carer] - forced[carer];
  let fitting = 0;
  let minutes = 0;
  while (fitting < shortestFirst.length && minutes + shortestFirst[fitting] <= spare)
    minutes += shortestFirst[fitting++];
  const { length } = shortestFirst;
  if (fitting === length) return '';
  const has =
    `${names[carer]} has ${grouped(shares[carer])} − ${grouped(forced[carer])} = ${counted(spare, 'minute')} to spare, for ` +
    `${length === 1 ? 'a gap' : 'gaps'} of ${shortList(shortestFirst, grouped, options, 6)}`;
  if (fitting === 0) return `${has}: ${length === 1 ? 'it does not fit' : `none of the ${grouped(length)} fits`}.`;
  return (
    `${has}: the shortest ${grouped(fitting + 1)} already take ${grouped(minutes + shortestFirst[fitting])}, ` +
    `so ${counted(length - fitting, 'gap does', 'gaps do')} not fit.`
  );
}

function explainOverload({ names, shares, forced }: Rota): string {
  const carer = forced[0] > shares[0] ? 0 : 1;
  return whyNone(
    `${names[1 - carer]} is away for ${counted(forced[carer], 'minute')}, and ${names[carer]} must be on duty all that time.`,
    `That is ${grouped(forced[carer] - shares[carer])} more than ${names[carer]}'s share of ${grouped(shares[carer])}.`,
  );
}
