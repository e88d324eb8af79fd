// Chooses the value of each number, array and word: a wish from its habit, settled against the conditions.
import type { Random } from '../../structures/random.js';
import { type Block, type Repeat, repeatsOf, type Variable } from '../language/description.js';
import type { Tally } from '../language/tally.js';
import { add, clamp, least, most, multiply, power, subtract, type Whole } from '../language/whole.js';
import { dealTuples } from './crowded.js';
import type { Foresight } from './foresight.js';
import { arrange, between, Habit, type Lean, sortRising } from './habits.js';
import { MIXED, type Plan } from './kinds.js';
import { drawDistinct, drawList } from './lists.js';
import type { Settler } from './settler.js';
import { Sizer } from './sizer.js';
import { type Span, span } from './spans.js';
import { type Brief, isSize, type Study } from './study.js';

export class Fields {
  /** How many times the present pass has been drawn in vain. Each failure loosens the habits. */
  redraws = 0;
  /** The size of the input so far. */
  written = 0;

  private readonly sizer: Sizer;
  private readonly theme: Lean;
  /** These are all by `order`. A column holds a field's wishes for every pass of its repeat. */
  private readonly habits: (Habit | undefined)[] = [];
  private readonly columns: (readonly Whole[] | undefined)[] = [];
  private readonly wordColumns: (readonly Whole[][] | undefined)[] = [];
  private readonly shares: (Whole | undefined)[] = [];
  private readonly pools = new WeakMap<Tally, readonly Whole[]>();

  constructor(
    private readonly study: Study,
    private readonly plan: Plan,
    private readonly foresight: Foresight,
    private readonly settler: Settler,
    private readonly random: Random,
  ) {
    this.sizer = new Sizer(study, plan, foresight, settler, random);
    this.theme = random.pick(plan.leans);
  }

  /** Lets the variables of a block take up new habits. */
  forget({ start, end }: Block): void {
    this.habits.fill(undefined, start, end);
  }

  /** Draws ahead the columns that are to be sorted or distinct, by requirement or by habit. False if they cannot be. */
  startRepeat({ body }: Repeat, passes: number): boolean {
    this.foresight.known = body.start - 0.5;
    for (const node of body.nodes) {
      if (node.kind !== 'number' && node.kind !== 'word') continue;
      const brief = this.study.briefs[node.order];
      this.columns[node.order] = this.wordColumns[node.order] = this.shares[node.order] = undefined;
      if (passes < 2 || node.role === 'end' || isSize(brief)) continue;
      if (node.kind === 'number') this.columns[node.order] = this.column(brief, passes);
      else if (brief.sorted) this.wordColumns[node.order] = this.sortedWords(brief, passes);
    }
    for (const distinct of this.study.distinctTuples) {
      if (distinct.trigger.block !== body) continue;
      for (const [{ order }, column] of dealTuples(this.foresight, this.random, distinct, passes) ?? []) {
        if (column.length < passes) return false;
        if (!this.study.briefs[order].sorted) this.columns[order] = column;
      }
    }
    return true;
  }

  number(variable: Variable, range: Span): Whole | undefined {
    const brief = this.study.briefs[variable.order];
    const wish = isSize(brief)
      ? this.sizer.wish(brief, range, this.written, this.redraws > 1)
      : this.wish(brief, range);
    return this.settler.number(brief, wish, range, isSize(brief) || brief.sorted !== undefined);
  }

  /** The letters of a word that was drawn ahead, if this one was. */
  wordDrawnAhead(variable: Variable): Whole[] | undefined {
    return this.redraws === 0
      ? this.wordColumns[variable.order]?.[this.foresight.pass[variable.block.start]]
      : undefined;
  }

  /** An array's elements, or a word's letters, before any condition is looked at. */
  list(variable: Variable, count: number, declared: Span): Whole[] | undefined {
    const brief = this.study.briefs[variable.order];
    const isWord = variable.kind === 'word';
    const distinct = variable.distinct || (!isWord && brief.distinct !== undefined);
    const range = this.narrowed(brief, declared, distinct ? count : 1);
    const habit = this.habit(brief);
    const cells =
      this.fromPool(brief, count, range) ??
      (distinct ? drawDistinct(this.random, habit, variable, count, range) : drawList(habit, variable, count, range));
    if (!cells) return undefined;
    if (brief.rareLetters.length > 0 && !distinct) this.thinOut(brief, cells);
    return variable.sorted || (!isWord && brief.sorted)
      ? sortRising(cells)
      : arrange(this.random, cells, habit.temper.order, distinct);
  }

  /** Arrays that must be distinct from each other too take their values in turn from one list. */
  private fromPool(brief: Brief, count: number, range: Span): Whole[] | undefined {
    const { variable, distinct } = brief;
    if (variable.kind !== 'array' || !distinct || distinct.scope === variable.block || this.redraws > 1)
      return undefined;
    const tally = this.foresight.values.tallies[distinct.slot];
    let pool = this.pools.get(tally);
    if (!pool) {
      const rows = 1 + (this.foresight.passesLeft[variable.block.start] ?? 0);
      const size = Math.min(Number(subtract(range.high, range.low)) + 1, 4 * count * rows + 50, this.plan.room + count);
      pool = drawDistinct(this.random, this.habit(brief), variable, size, range) ?? [];
      this.pools.set(tally, pool);
    }
    const cells = pool.slice(tally.length, tally.length + count);
    return cells.length === count && cells.every((cell) => cell >= range.low && cell <= range.high) ? cells : undefined;
  }

  private wish(brief: Brief, range: Span): Whole {
    const { order, block, feeds } = brief.variable;
    const { low, high } = range;
    if (brief.part === 'limit' && this.plan.sizes !== 'any' && this.redraws === 0) return high;
    // As in `count(a == x) >= 1`, where chance alone would seldom find a member.
    const compared = feeds.length > 0 ? feeds.find(({ lists }) => lists.length > 0)?.lists[0] : undefined;
    const members = compared && this.foresight.values.slots[compared.slot];
    const member = Array.isArray(members) && this.random.chance(0.7) ? this.random.pick(members) : undefined;
    if (typeof member === 'number' || typeof member === 'bigint') return clamp(member, low, high);
    const column = this.redraws < (brief.sorted ? 20 : 1) ? this.columns[order] : undefined;
    if (column) return clamp(column[this.foresight.pass[block.start]], low, high);
    if (brief.budgets.length === 0 || block.path.length === 1) return this.habit(brief).draw(low, high);
    const share = (this.shares[order] ??= subtract(this.narrowed(brief, range, 1).high, low));
    return this.habit(brief).draw(low, least(add(low, share), high));
  }

  /** Sizes keep to what the plan affords. Values under a budget mostly keep near their share, or the first take all. */
  private narrowed(brief: Brief, range: Span, wanted: number): Span {
    let { high } = range;
    if (brief.variable.kind === 'word') return range;
    if (isSize(brief)) high = this.sizer.affordable(brief, range, this.written).high;
    else if (brief.budgets.length > 0 && this.plan.sizes !== 'lopsided' && this.random.chance(0.9)) {
      high = add(range.low, multiply(2, subtract(this.sizer.share(brief, range), range.low)));
    }
    return span(range.low, least(range.high, most(high, add(range.low, wanted - 1))));
  }

  private habit({ variable, opensRange }: Brief): Habit {
    const { random, plan, redraws } = this;
    const kept = this.habits[variable.order];
    if (kept && redraws === 0) return kept;
    const usual = random.chance(0.7) ? this.theme : random.pick(plan.leans);
    const loose = redraws > 3 || random.chance(0.5) ? 'uniform' : random.pick(MIXED.leans);
    const reach = Math.min(plan.scale, 1000) * (random.chance(0.2) ? 5 : 1.5);
    const habit = new Habit(random, {
      lean: redraws > 1 ? loose : usual,
      order: redraws > 1 ? 'none' : random.pick(plan.orders),
      spread: random.int(1, Math.ceil(reach)) + redraws,
      unit: variable.places > 0 && random.chance(0.5) ? power(10, random.int(variable.places - 1, variable.places)) : 1,
      opensRange,
    });
    if (redraws === 0) this.habits[variable.order] = habit;
    return habit;
  }

  private column(brief: Brief, passes: number): Whole[] | undefined {
    const { foresight, random } = this;
    const { variable, sorted, distinct } = brief;
    const habit = this.habit(brief);
    if (!sorted && !distinct && habit.temper.order === 'none') return undefined;
    const [lows, highs] = [foresight.span(variable.low), foresight.span(variable.high)];
    const range = span(lows.low, highs.high);
    if (!(range.low <= range.high && range.low > -Infinity && range.high < Infinity)) return undefined;
    if (!sorted && !distinct && (lows.low !== lows.high || highs.low !== highs.high)) return undefined;
    const values = distinct
      ? drawDistinct(random, habit, variable, passes, range)
      : drawList(habit, variable, passes, range);
    return values && arrange(random, values, sorted ? 'rising' : habit.temper.order, distinct !== undefined);
  }

  private sortedWords(brief: Brief, passes: number): Whole[][] | undefined {
    const { foresight, random, plan } = this;
    const { variable } = brief;
    const { low, high } = foresight.span(variable.count);
    if (low < 0 || low > high || (low !== high && !variable.counter)) return undefined;
    const longest = most(low, least(high, Math.min(plan.scale, Math.ceil(plan.room / 10 / passes) + 3)));
    const words = new Map<string, Whole[]>();
    for (let tries = 0; words.size < passes; tries++) {
      this.redraws = tries > 2 * passes ? 4 : 0;
      const letters = this.list(variable, Number(between(random, low, longest)), span(0, variable.alphabet.length - 1));
      this.redraws = 0;
      if (!letters || tries > 20 * passes) return undefined;
      const word = letters.map((rank) => variable.alphabet[Number(rank)]).join('');
      words.set(brief.distinct ? word : `${word} ${tries}`, letters);
    }
    return [...words].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, letters]) => letters);
  }

  /** Letters such as a maze's start are left out but for a few, so that they fall in any row and not in the first. */
  private thinOut({ variable, rareLetters }: Brief, cells: Whole[]): void {
    const { random } = this;
    const { alphabet, block } = variable;
    const rare = rareLetters.map((letter) => alphabet.indexOf(letter)).filter((rank) => rank >= 0);
    const common = Array.from(alphabet.keys()).filter((rank) => !rare.includes(rank));
    if (common.length === 0) return;
    for (const [at, rank] of cells.entries()) if (rare.includes(Number(rank))) cells[at] = random.pick(common);
    const rowsLeft = 1 + (this.foresight.passesLeft[repeatsOf(block.path).at(-1)?.body.start ?? 0] ?? 0);
    for (const rank of rare) if (random.chance(1 / rowsLeft)) cells[random.int(0, cells.length - 1)] = rank;
  }
}
