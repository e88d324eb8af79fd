// What the generator works out about a description once, and its refusal of a hopeless one.
import { grouped } from '../../text/wording.js';
import {
  type Aggregate,
  type Block,
  blocksUnder,
  type Description,
  type Expression,
  mistake,
  partsOf,
  type Repeat,
  repeatsOf,
  type Source,
  sizesOf,
  type Variable,
  variablesIn,
} from '../language/description.js';
import { PRIMES_END } from '../language/primes.js';
import { bearsOn, type Condition, conditionsOf } from './conditions.js';
import { Foresight } from './foresight.js';
import { MOST_NUMBERS, sizeOf } from './size.js';

/** What bears on the choice of one variable. */
export interface Brief {
  readonly variable: Variable;
  readonly conditions: readonly Condition[];
  /** Those of them that cap how much input there is, to be shared among all that it is made of. */
  readonly budgets: readonly Condition[];
  /** Where conditions index the variable, innermost index only. `index` is a later repeat's, if `at` names one. */
  readonly positions: readonly { condition: Condition; at: Expression; index: Variable | undefined }[];
  /** Required aggregates that its values alone make `distinct`, or that they lead and make `sorted`. */
  readonly distinct: Aggregate | undefined;
  readonly sorted: Aggregate | undefined;
  /** Letters of which an exact number is required. */
  readonly rareLetters: readonly string[];
  /**
   * `tests` and `rows` count repeats that have sizes of their own: `tests` says nothing else, while `rows` also bounds
   * something, or counts queries of which only some have a size. A `limit` caps a size.
   */
  readonly part: 'tests' | 'rows' | 'size' | 'limit' | 'value';
  /** Whether it is the lower bound of a later variable, as `l` is in `r: l..n`. */
  readonly opensRange: boolean;
}

export function isSize({ part }: Pick<Brief, 'part'>): boolean {
  return part !== 'limit' && part !== 'value';
}

export class Study {
  /** By `order`. */
  readonly briefs: Brief[] = [];
  readonly sizes: ReadonlySet<Variable>;
  readonly repeats: readonly Repeat[];
  /** Those whose passes have sizes of their own, as test cases do. */
  readonly caseRepeats: ReadonlySet<Repeat>;
  /** For a branch of a choice, the conditions that depend on which branch is taken. */
  readonly branchConditions = new Map<Block, Condition[]>();
  /** The required `distinct` aggregates of several terms. */
  readonly distinctTuples: readonly Aggregate[];
  readonly leastSize: number = 0;

  /** Throws `InputError` where it is plain that no input fits, or none of a size that we make. */
  constructor(readonly description: Description) {
    const { root, variables } = description;
    const foresight = new Foresight(description);
    const conditions = conditionsOf(description).filter(({ expression }) => foresight.span(expression).low !== 1);
    const hopeless = conditions.find((condition) => !foresight.allows(condition));
    if (hopeless)
      throw mistake(hopeless.source, `no input fits this description: ${hopeless.failure}. Check the bounds.`);
    for (const node of root.nodes) {
      this.leastSize += sizeOf(foresight, node, -1);
      if (this.leastSize > MOST_NUMBERS) throw tooLarge(node.source);
    }
    const untestable = variables.find(({ prime, high }) => prime && foresight.span(high).high > PRIMES_END);
    if (untestable) throw mistake(untestable.source, 'a prime may be at most 10^23. Lower its bound.');

    this.distinctTuples = requiredAggregates(conditions).filter(
      ({ kind, terms }) => kind === 'distinct' && terms.length > 1,
    );
    this.sizes = sizesOf(description);
    this.repeats = repeatsOf(blocksUnder(root));
    const holdsSize = ({ body }: Repeat): boolean => [...this.sizes].some(({ block }) => block.path.includes(body));
    this.caseRepeats = new Set(this.repeats.filter(holdsSize));
    const parts = this.partsOfVariables();
    const openers = new Set(variables.flatMap(({ low }) => variablesIn(low)));
    for (const variable of variables) {
      const own = conditions.filter((condition) => bearsOn(variable, condition));
      this.briefs[variable.order] = briefOf(variable, own, parts.get(variable) ?? 'value', openers.has(variable));
    }
    for (const { owner } of blocksUnder(root)) {
      if (owner?.kind !== 'choice') continue;
      const isInside = (part: Expression): boolean =>
        part.kind === 'aggregate' && part.aggregate.trigger.block.path.some((block) => block.owner === owner);
      const swayed = conditions.filter(({ expression, block }) => {
        return !block.path.some((outer) => outer.owner === owner) && partsOf(expression).some(isInside);
      });
      for (const branch of owner.branches) this.branchConditions.set(branch, swayed);
    }
  }

  private partsOfVariables(): Map<Variable, Brief['part']> {
    const fields = this.description.variables.filter(({ role }) => role !== 'index');
    const used = new Set(fields.flatMap(({ low, high, count }) => [low, high, count].flatMap(variablesIn)));
    const parts = new Map<Variable, Brief['part']>([...this.sizes].map((size) => [size, 'size']));
    for (const { count, body } of this.caseRepeats) {
      const isAlways = [...this.sizes].some(
        ({ block }) =>
          block.path.includes(body) &&
          block.path.slice(body.path.length).every(({ owner }) => owner?.kind === 'repeat'),
      );
      for (const one of variablesIn(count))
        if (parts.has(one)) parts.set(one, isAlways && !used.has(one) ? 'tests' : 'rows');
    }
    for (const { kind, count } of this.sizes) {
      if (kind === 'array') for (const one of variablesIn(count)) if (parts.has(one)) parts.set(one, 'rows');
    }
    // What a size starts from is as good as a size.
    for (const [{ low }] of parts)
      for (const floor of variablesIn(low)) if (floor.kind === 'number' && !parts.has(floor)) parts.set(floor, 'size');
    for (const [{ high }] of parts)
      for (const limit of variablesIn(high)) if (!parts.has(limit)) parts.set(limit, 'limit');
    // In `a[r-l+1]`, `l` only says where the range lies.
    for (const part of [...fields, ...this.repeats].flatMap(({ count }) => partsOf(count))) {
      if (part.kind !== 'binary' || part.operator !== '-' || part.left.kind !== 'name' || part.right.kind !== 'name')
        continue;
      const start = part.right.variable;
      const isCount = [...fields, ...this.repeats].some(
        ({ count }) => count.kind === 'name' && count.variable === start,
      );
      if (!isCount && variablesIn(part.left.variable.low).includes(start)) parts.delete(start);
    }
    return parts;
  }
}

export function tooLarge(source: Source): Error {
  const limit = `${grouped(MOST_NUMBERS)} numbers, which is the most that is generated`;
  return mistake(source, `by here even the smallest input has more than ${limit}. Lower the counts.`);
}

function requiredAggregates(conditions: readonly Condition[]): Aggregate[] {
  return conditions.flatMap(({ expression }) => (expression.kind === 'aggregate' ? [expression.aggregate] : []));
}

function briefOf(variable: Variable, conditions: Condition[], part: Brief['part'], opensRange: boolean): Brief {
  const required = requiredAggregates(conditions);
  const isLeader = ({ terms: [first] }: Aggregate): boolean => {
    const name = first.kind === 'element' ? first.of : first;
    return name.kind === 'name' && name.variable === variable;
  };
  const exact = conditions.filter(({ expression }) => expression.kind === 'binary' && expression.operator === '==');
  return {
    variable,
    conditions,
    budgets: conditions.flatMap((condition) => budgetIn(condition, variable, isSize({ part }))),
    positions: conditions.flatMap((condition) => positionsIn(condition, variable)),
    distinct: required.find((one) => one.kind === 'distinct' && one.terms.length === 1 && isLeader(one)),
    sorted: required.find((one) => one.kind === 'sorted' && isLeader(one)),
    rareLetters: exact
      .flatMap(({ expression }) => partsOf(expression))
      .flatMap((one) => (one.kind === 'letters' ? one.among : [])),
    part,
    opensRange,
  };
}

/** `sum(n) <= 2e5` and `h*w <= 1e6` are budgets, and so is one half of `sum(k) == n`. */
function budgetIn(condition: Condition, variable: Variable, setsSize: boolean): Condition[] {
  const { expression, isRequired } = condition;
  if (!isRequired || expression.kind !== 'binary' || !['<', '<=', '=='].includes(expression.operator)) return [];
  const isEarlier = (side: Expression): boolean =>
    variablesIn(side).every(({ order }) => order < variable.order) &&
    !partsOf(side).some(({ kind }) => kind === 'aggregate');
  const isSwapped = expression.operator === '==' && isEarlier(expression.left);
  const [left, right] = isSwapped ? [expression.right, expression.left] : [expression.left, expression.right];
  const parts = partsOf(left);
  const kinds = parts.flatMap((part) => (part.kind === 'aggregate' ? [part.aggregate.kind] : []));
  const isGrowing = !parts.some((part) => part.kind === 'binary' && part.operator === '%') && !kinds.includes('count');
  const isSpent =
    kinds.length > 0 ||
    (setsSize &&
      variable.kind === 'number' &&
      variablesIn(left).some((one) => one === variable || one.counter === variable));
  if (!isEarlier(right) || !isGrowing || !isSpent) return [];
  const operator = expression.operator === '<' ? '<' : '<=';
  return [{ ...condition, expression: { ...expression, operator, left, right } }];
}

function positionsIn(condition: Condition, variable: Variable): Brief['positions'] {
  return partsOf(condition.expression).flatMap((part) => {
    if (part.kind !== 'index') return [];
    let [list, depth] = [part.of, 1];
    for (; list.kind === 'index'; list = list.of) depth++;
    if (list.kind !== 'name' || list.variable !== variable) return [];
    if (depth !== list.through.length + (variable.kind === 'number' ? 0 : 1)) return [];
    const index = variablesIn(part.at).find(({ role, order }) => role === 'index' && order > variable.order);
    return [{ condition, at: part.at, index }];
  });
}
