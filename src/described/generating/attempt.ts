// One try at writing an input, from the top. A pass of a repeat that fails is drawn again.
import type { Random } from '../../structures/random.js';
import {
  type Block,
  type Choice,
  conjunctsOf,
  type Graph,
  type Node,
  type Repeat,
  type Source,
  type Variable,
} from '../language/description.js';
import type { Values } from '../language/values.js';
import { add, subtract, type Whole } from '../language/whole.js';
import { Output, valueOfCells } from '../output.js';
import { limitsOf } from './conditions.js';
import { Fields } from './fields.js';
import { Foresight } from './foresight.js';
import { drawEdges } from './graphs.js';
import { sortRising } from './habits.js';
import type { Plan } from './kinds.js';
import { Settler } from './settler.js';
import { PASS, weightOf } from './size.js';
import { span } from './spans.js';
import type { Study } from './study.js';

/** The work that may be thrown away in redraws: this much, and so much more for each number kept. */
const SPARE_WORK = 3000;
const SPARE_WORK_EACH = 100;

export class Attempt {
  readonly input: string | undefined;
  readonly work: number;
  /** What stood in the way, if it failed. */
  blame: Source | undefined;
  isTooLarge = false;
  /** The most that the input came to. */
  largest = 0;

  private readonly output = new Output();
  private readonly foresight: Foresight;
  private readonly values: Values;
  private readonly settler: Settler;
  private readonly fields: Fields;
  private drawn = 0;
  private wasted = 0;
  /** The ends of the present graph's edges. */
  private ends: Whole[] = [];
  private nextEnd = 0;
  /** For a choice, how likely each branch is. */
  private readonly weights = new Map<Choice, number[]>();

  constructor(
    private readonly study: Study,
    private readonly plan: Plan,
    private readonly random: Random,
    /** The size at which it gives up. */
    private readonly allowance: number,
  ) {
    this.foresight = new Foresight(study.description);
    this.values = this.foresight.values;
    this.settler = new Settler(this.foresight, random);
    this.fields = new Fields(study, plan, this.foresight, this.settler, random);
    const { root } = study.description;
    this.values.enter(root);
    this.input = this.block(root) ? this.output.text() : undefined;
    this.work = this.workSoFar();
    if (this.input !== undefined) this.blame = undefined;
  }

  private workSoFar(): number {
    return this.drawn + this.foresight.steps;
  }

  private block({ nodes }: Block): boolean {
    for (const node of nodes) if (!this.node(node)) return false;
    return true;
  }

  private node(node: Node): boolean {
    this.drawn++;
    switch (node.kind) {
      case 'number':
        return this.number(node);
      case 'array':
      case 'word':
        return this.list(node);
      case 'repeat':
        return this.repeat(node);
      case 'choice':
        return this.choice(node);
      case 'require':
        return (
          this.values.holds(node.condition) ||
          this.fail(conjunctsOf(node.condition).find((part) => !this.values.holds(part)) ?? node)
        );
      case 'text':
        for (const word of node.words) this.output.word(word);
        return true;
      case 'line-end':
        this.output.endLine();
        return true;
    }
  }

  private number(variable: Variable): boolean {
    const { values } = this;
    let value = variable.role === 'end' ? this.ends[this.nextEnd++] : undefined;
    if (value === undefined) {
      const range = span(values.number(variable.low), values.number(variable.high));
      this.settler.blame = undefined;
      value = range.low <= range.high ? this.fields.number(variable, range) : undefined;
      if (value === undefined) return this.fail({ source: this.settler.blame ?? variable.source });
    }
    values.set(variable, value);
    if (variable.role !== 'counter') this.output.number(value, variable.places);
    return this.spend(weightOf(variable, value, value), variable);
  }

  private list(variable: Variable): boolean {
    const { values, fields, foresight, settler } = this;
    const ahead = fields.wordDrawnAhead(variable);
    if (ahead && variable.counter) values.set(variable.counter, ahead.length);
    const count = ahead?.length ?? this.count(variable);
    if (count === undefined) return false;
    const range = count === 0 ? span(0, 0) : span(values.number(variable.low), values.number(variable.high));
    if (!this.spend(count * weightOf(variable, range.low, range.high), variable)) return false;
    const cells =
      count === 0 ? [] : (ahead ?? (range.low <= range.high ? fields.list(variable, count, range) : undefined));
    if (!cells) return this.fail(variable);
    this.drawn += count;
    const brief = this.study.briefs[variable.order];
    const mark = values.mark();
    let value = valueOfCells(variable, cells);
    const isAllowed = (): boolean => {
      values.set(variable, value);
      foresight.known = variable.order + 0.5;
      return settler.allowsAll(brief.conditions);
    };
    if (!isAllowed() || brief.positions.some(({ index }) => index)) {
      values.rewind(mark);
      if (!settler.cells(brief, cells, range)) return this.fail({ source: settler.blame ?? variable.source });
      if (variable.sorted) sortRising(cells);
      value = valueOfCells(variable, cells);
      if (!isAllowed()) return this.fail({ source: settler.blame ?? variable.source });
    }
    this.output.list(value, variable.places);
    return true;
  }

  private count(node: Variable | Repeat): number | undefined {
    if (node.counter && !this.number(node.counter)) return undefined;
    const count = Number(this.values.number(node.count));
    return count >= 0 || this.fail(node) ? count : undefined;
  }

  private repeat(repeat: Repeat): boolean {
    const { values, fields, foresight, output } = this;
    const { body, graph } = repeat;
    const passes = this.count(repeat);
    if (passes === undefined || !this.spend(passes * PASS, repeat)) return false;
    if (graph && !this.drawGraph(repeat, graph, passes)) return false;
    const isOfCases = this.study.caseRepeats.has(repeat);
    const outerRedraws = fields.redraws;
    fields.redraws = 0;
    values.startRepeat(repeat);
    if (!fields.startRepeat(repeat, passes)) return this.fail(repeat);
    for (let pass = 0; pass < passes; pass++) {
      foresight.pass[body.start] = pass;
      foresight.passesLeft[body.start] = passes - 1 - pass;
      const trail = values.mark();
      const place = output.mark();
      const { written } = fields;
      for (let redraws = 0; ; redraws++) {
        const work = this.workSoFar();
        if (isOfCases) fields.forget(body);
        fields.redraws = redraws;
        this.nextEnd = 2 * pass;
        values.startPass(repeat, pass);
        if (this.block(body)) break;
        this.wasted += this.workSoFar() - work;
        // Passes that went well are a sign that this one can, and are worth more to keep.
        if (redraws > 12 + 20 * pass || this.wasted > SPARE_WORK + SPARE_WORK_EACH * this.largest || this.isTooLarge)
          return false;
        values.rewind(trail);
        output.rewind(place);
        fields.written = written;
      }
      values.endPass(repeat);
    }
    fields.redraws = outerRedraws;
    return true;
  }

  private drawGraph(repeat: Repeat, graph: Graph, edges: number): boolean {
    if (!limitsOf(graph, repeat.count, repeat.source).every(([, limit]) => this.values.holds(limit)))
      return this.fail(repeat);
    if (2 * edges > this.allowance) return this.spend(2 * edges, repeat);
    const low = this.values.number(graph.low);
    const labels = Number(subtract(this.values.number(graph.high), low)) + 1;
    const ends = drawEdges(this.random, graph, labels, edges, this.random.pick(this.plan.shapes));
    this.ends = ends.map((vertex) => add(low, vertex));
    return true;
  }

  private choice(choice: Choice): boolean {
    const { random, foresight } = this;
    const { branches } = choice;
    let weights = this.weights.get(choice);
    if (!weights) {
      const isEven = this.plan.leans.length === 1 || random.chance(0.6);
      this.weights.set(choice, (weights = branches.map(() => (isEven ? 1 : random.pick([1, 3, 10])))));
    }
    let first = 0;
    for (
      let lot = random.int(
        1,
        weights.reduce((a, b) => a + b),
      );
      lot > weights[first];
    )
      lot -= weights[first++];
    for (let tried = 0; tried < branches.length; tried++) {
      const branch = branches[(first + tried) % branches.length];
      this.values.enter(branch);
      foresight.known = branch.start + 0.5;
      if (this.settler.allowsAll(this.study.branchConditions.get(branch) ?? [])) return this.block(branch);
    }
    return this.fail({ source: this.settler.blame ?? choice.source });
  }

  private spend(size: number, node: Node): boolean {
    const written = (this.fields.written += size);
    this.largest = Math.max(this.largest, Math.min(written, this.allowance));
    this.isTooLarge = written > this.allowance;
    return !this.isTooLarge || this.fail(node);
  }

  private fail({ source }: { source: Source }): false {
    this.blame = source;
    return false;
  }
}
