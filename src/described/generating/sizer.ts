// Chooses how large things are, so that an input fills its plan's room and shares out its budgets.
import type { Random } from '../../structures/random.js';
import type { Variable } from '../language/description.js';
import { add, divide, least, most, subtract, type Whole } from '../language/whole.js';
import type { Foresight } from './foresight.js';
import { between } from './habits.js';
import type { Plan } from './kinds.js';
import type { Settler } from './settler.js';
import { MOST_NUMBERS, sizeAhead } from './size.js';
import { point, type Span, span } from './spans.js';
import type { Brief, Study } from './study.js';

/** A size that is chosen very often has its range worked out only once in so many times. */
const REFRESH = 64;

export class Sizer {
  private readonly recent: { times: number; range: Span; isCapped: boolean; isLeast: boolean }[] = [];
  private readonly room: number;

  constructor(
    private readonly study: Study,
    private readonly plan: Plan,
    private readonly foresight: Foresight,
    private readonly settler: Settler,
    private readonly random: Random,
  ) {
    this.room = Math.min(plan.room + study.leastSize, MOST_NUMBERS);
  }

  /** `isFree` asks for any size that fits, whatever the plan. */
  wish(brief: Brief, range: Span, written: number, isFree: boolean): Whole {
    const { random, plan } = this;
    const { low, high } = this.affordable(brief, range, written);
    const isLargest = plan.sizes !== 'any' || (brief.part === 'tests' && plan.tests === 'many');
    if (isLargest && !isFree) return this.recent[brief.variable.order].isLeast ? low : high;
    return most(between(random, low, high), random.chance(0.5) ? low : between(random, low, high));
  }

  /** The part of a size's range that the plan and the budgets leave it. */
  affordable(brief: Brief, range: Span, written: number): Span {
    const { variable } = brief;
    const isLeast = this.plan.sizes === 'lopsided' && brief.part === 'size';
    const recent = (this.recent[variable.order] ??= {
      times: 0,
      range,
      isCapped: false,
      isLeast: isLeast && this.random.chance(0.3),
    });
    const isLast = this.foresight.passesLeft[variable.block.start] === 0;
    const isFixed = variable.low.kind === 'constant' && variable.high.kind === 'constant';
    if (
      recent.times++ < REFRESH ||
      recent.times % REFRESH === 0 ||
      isLast ||
      (!isFixed && this.plan.room < MOST_NUMBERS)
    ) {
      const low =
        (variable.kind === 'number' ? this.settler.number(brief, range.low, range, true) : undefined) ?? range.low;
      const high =
        this.plan.scale === Infinity ? range.high : least(range.high, add(low, this.plan.scale - (low > 0 ? 1 : 0)));
      recent.range = span(low, this.largest(brief, span(low, high), written));
      recent.isCapped = recent.range.high < range.high;
    } else if (!isFixed) {
      const width = subtract(recent.range.high, recent.range.low);
      return recent.isCapped ? span(range.low, least(range.high, add(range.low, width))) : range;
    }
    return recent.range;
  }

  /** A value's even share of the sums that it goes into. */
  share(brief: Brief, range: Span): Whole {
    return this.bisect(brief.variable, range, (value) => {
      this.foresight.guess = (other) => (other === brief.variable ? value : undefined);
      return brief.budgets.every((budget) => this.foresight.allows(budget));
    });
  }

  private largest(brief: Brief, range: Span, written: number): Whole {
    const { foresight, plan, study } = this;
    const { variable, part, budgets } = brief;
    const isGreedy =
      plan.sizes === 'lopsided' ||
      (part === 'tests' && plan.tests === 'many') ||
      (part === 'rows' && plan.tests !== 'balanced' && plan.sizes === 'largest');
    const isModest = part === 'tests' && plan.tests === 'few';
    return this.bisect(variable, range, (value) => {
      // The other sizes are taken to be at their least, at their largest, or equal to this one.
      const others = isGreedy ? -Infinity : isModest ? plan.scale : value;
      const own = isGreedy && variable.kind === 'number' ? others : value;
      foresight.guess = (other) => (other === variable ? own : study.sizes.has(other) ? others : undefined);
      if (!budgets.every((budget) => foresight.allows(budget))) return false;
      return written + sizeAhead(foresight, study.description.root, variable.order) <= this.room;
    });
  }

  /** The largest value that fits, or the range's lowest. */
  private bisect(variable: Variable, range: Span, fits: (value: Whole) => boolean): Whole {
    const { foresight } = this;
    let { low, high } = range;
    foresight.known = variable.order;
    for (let tried = high, steps = 0; low < high && steps < 256; tried = divide(add(add(low, high), 1), 2), steps++) {
      foresight.probe = { variable, span: point(tried) };
      if (fits(tried)) low = tried;
      else high = subtract(tried, 1);
    }
    foresight.probe = undefined;
    foresight.guess = undefined;
    return low;
  }
}
