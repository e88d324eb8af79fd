import { grouped } from '../../../text/wording.js';
import { notBest, whyBest } from '../../common/narration.js';
import { type Field, metresToGoal } from '../model.js';
import { type Arrival, cheapestArrivals } from '../solver/arrivals.js';
import { cheapestRelay } from '../solver/solve.js';

/** `fatigue` is that of the plan that is told. */
export function explainWhyBest(field: Field, fatigue: number): string {
  if (fatigue === 0) return whyBest('It costs no fatigue.');
  const { least, sentences } = boundByKicks(field);
  if (least === fatigue) return whyBest(...sentences, `So no plan costs less than ${grouped(fatigue)}.`);
  const best = cheapestRelay(field);
  if (best.fatigue < fatigue) return notBest(`another costs a fatigue of only ${grouped(best.fatigue)}`);
  if (!best.search) throw new Error('carrying is best only where it meets the bound');
  const { alongRow, alongColumn, carried } = cheapestArrivals(field, best.search);
  return whyBest(
    ...sentences,
    `The other ${grouped(fatigue - least)} cannot be saved, given where the players stand.`,
    'We found the least fatigue of holding the ball at each point, and so of each way into the goal:',
    `a kick east or west costs ${describeArrival(alongRow)}, a kick north or south ${describeArrival(alongColumn)},`,
    `and carrying it in ${describeArrival(carried)}.`,
  );
}

/** What no kick, one kick and more must cost, wherever the other players stand. */
function boundByKicks(field: Field): { least: number; sentences: string[] } {
  const { souths, rollCost, kickCost, stepCost } = field;
  const metres = metresToGoal(field);
  const south = Math.abs(souths[souths.length - 1] - souths[0]);
  const [longer, shorter] = [Math.max(south, metres - south), Math.min(south, metres - south)];
  const carrying = stepCost * metres;
  const distance = `The ball must go ${metres} m, and carrying it all the way costs ${metres} × ${stepCost} = ${carrying}.`;
  const bound = (least: number, ...rest: string[]): ReturnType<typeof boundByKicks> => ({
    least: Math.min(carrying, least),
    sentences: [distance, ...rest].map(grouped),
  });
  if (rollCost >= stepCost)
    return bound(carrying, `A kicked metre costs ${rollCost}, which is no less than a carried one.`);
  const once = kickCost + rollCost * longer + stepCost * shorter;
  const rolled = `${kickCost} + ${longer} × ${rollCost}`;
  if (shorter === 0) return bound(once, `Any plan with a kick costs at least ${rolled} = ${once}.`);
  const twice = 2 * kickCost + rollCost * metres;
  return bound(
    Math.min(once, twice),
    `One kick leaves ${shorter} m or more to carry, and costs at least ${rolled} + ${shorter} × ${stepCost} = ${once}.`,
    `Two or more cost at least 2 × ${kickCost} + ${metres} × ${rollCost} = ${twice}, before anybody runs or carries.`,
  );
}

function describeArrival({ fatigue, from }: Arrival): string {
  if (!from) return `at least ${grouped(fatigue)}`;
  return `${grouped(fatigue)} (${grouped(from.holding)} to hold it at (${from.south}, ${from.east}), then ${grouped(fatigue - from.holding)})`;
}
