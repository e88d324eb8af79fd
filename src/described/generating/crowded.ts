// Where `distinct(u, v)` leaves few tuples unused, drawing would mostly clash. So all are listed and dealt out.
import type { Random } from '../../structures/random.js';
import { type Aggregate, admits, partsOf, type Variable, variablesIn } from '../language/description.js';
import { Tuples } from '../language/tuples.js';
import { add, subtract, type Whole } from '../language/whole.js';
import type { Foresight } from './foresight.js';

/** Tuples are listed if the ranges of their fields allow no more than this many for each pass. */
const CROWDED = 6;

/**
 * For each field that a required `distinct` depends on, its values over the `passes` of the repeat that is about to
 * start. The columns are shorter if there are too few tuples, and absent if there are plenty.
 */
export function dealTuples(
  foresight: Foresight,
  random: Random,
  distinct: Aggregate,
  passes: number,
): Map<Variable, Whole[]> | undefined {
  const { values } = foresight;
  const body = distinct.trigger.block;
  const needed = new Set(distinct.terms.flatMap(variablesIn));
  for (const { low, high, order } of needed) {
    if (order >= body.start) for (const other of [low, high].flatMap(variablesIn)) needed.add(other);
  }
  const fields = [...needed].filter(({ order }) => order >= body.start).sort((a, b) => a.order - b.order);
  if (!fields.every(({ kind, role, block }) => kind === 'number' && role === 'field' && block === body))
    return undefined;
  const widthOf = ({ low, high }: Variable): number =>
    Number(subtract(foresight.span(high).high, foresight.span(low).low)) + 1;
  if (!(fields.reduce((all, field) => all * widthOf(field), 1) <= CROWDED * passes)) return undefined;
  const checks = body.nodes
    .flatMap((node) => (node.kind === 'require' ? [node.condition] : []))
    .filter((condition) => variablesIn(condition).every((one) => one.order < body.start || needed.has(one)))
    .filter((condition) => !partsOf(condition).some(({ kind }) => kind === 'aggregate'));

  const tuples: Whole[][] = [];
  const extend = (depth: number): void => {
    if (depth === fields.length) {
      if (checks.every((check) => values.holds(check))) tuples.push(fields.map((field) => values.slot(field)));
      return;
    }
    const field = fields[depth];
    const high = values.number(field.high);
    for (let value = values.number(field.low); value <= high; value = add(value, 1)) {
      values.slots[field.order] = value;
      if (admits(field, value)) extend(depth + 1);
    }
  };
  extend(0);
  foresight.steps += tuples.length;

  const dealt = new Tuples(distinct.terms.length);
  const chosen = random.shuffle(tuples).filter((tuple) => {
    for (const [at, { order }] of fields.entries()) values.slots[order] = tuple[at];
    const terms = distinct.terms.map((term) => values.scalar(term));
    return dealt.length < passes && dealt.add(terms);
  });
  return new Map(fields.map((field, at) => [field, chosen.map((tuple) => tuple[at])]));
}
