// Writes an input again with one edit made, and with whatever depends on the edited part following it.
import { sortRising } from '../generating/habits.js';
import { admissible } from '../generating/lists.js';
import {
  type Block,
  conjunctsOf,
  type Description,
  type Expression,
  type Graph,
  type Node,
  type Repeat,
  sizesOf,
  type Variable,
  variablesIn,
} from '../language/description.js';
import { Values } from '../language/values.js';
import { add, clamp, magnitude, subtract, type Whole } from '../language/whole.js';
import { Output, valueOfCells } from '../output.js';
import type { Entry, InputRecord } from '../reading/record.js';
import { type Cut, firstItems } from './cut.js';
import { type Edge, keepingConnected, withoutVertices } from './graphs.js';

export interface Edit {
  /** A cell's new value. It need not be in range. */
  readonly change?: (cell: number) => Whole;
  readonly cut?: Cut;
}

/** An input with its measure: first how many cells it has, then how far they are from 0 in all. */
export interface Rewritten {
  readonly text: string;
  readonly cells: number;
  readonly weight: Whole;
}

/** What bounds what in a description. */
export class Dependencies {
  readonly sizes: ReadonlySet<Variable>;
  private readonly bounding = new Map<Variable, Set<Variable>>();

  constructor(readonly description: Description) {
    this.sizes = sizesOf(description);
    for (const variable of description.variables) {
      const direct = variablesIn(variable.high);
      this.bounding.set(variable, new Set(direct.flatMap((one) => [one, ...(this.bounding.get(one) ?? [])])));
    }
  }

  /** Whether a variable's values may be positions among what `count` counts. */
  isPositionIn(variable: Variable, count: Variable): boolean {
    return variable.role === 'field' && !this.sizes.has(variable) && this.bounding.get(variable)?.has(count) === true;
  }
}

/** How often a rewrite may start again, having found that an earlier number must follow a later change. */
const MOST_RESTARTS = 6;

export function rewrite(dependencies: Dependencies, record: InputRecord, edit: Edit): Rewritten | undefined {
  const followers = new Map<number, Whole>();
  for (let restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
    const rewriter = new Rewriter(dependencies, record, edit, followers);
    const rewritten = rewriter.run();
    if (rewritten || !rewriter.mustRestart) return rewritten;
  }
  return undefined;
}

class Rewriter {
  mustRestart = false;
  private readonly values = new Values();
  private readonly output = new Output();
  /** By `order`, the cell that each variable last took a value from, and that value. */
  private readonly latest: { cell: number; value: Whole }[] = [];
  private readonly counted: Variable | undefined;
  private readonly positions: ReadonlySet<Variable>;
  private ends: Whole[] = [];
  private cells = 0;
  private weight: Whole = 0;

  constructor(
    private readonly dependencies: Dependencies,
    private readonly record: InputRecord,
    private readonly edit: Edit,
    /** Cells whose values an earlier try found they must take. */
    private readonly followers: Map<number, Whole>,
  ) {
    const counted = edit.cut && record.owners[edit.cut.cell];
    const { variables } = dependencies.description;
    this.counted = counted;
    this.positions = new Set(
      counted ? variables.filter((variable) => dependencies.isPositionIn(variable, counted)) : [],
    );
  }

  run(): Rewritten | undefined {
    const { root } = this.dependencies.description;
    this.values.enter(root);
    if (!this.block(root, this.record.root) || this.mustRestart) return undefined;
    return { text: this.output.text(), cells: this.cells, weight: this.weight };
  }

  private block({ nodes }: Block, entries: readonly Entry[]): boolean {
    for (let at = 0; at < nodes.length; at++) if (!this.node(nodes[at], entries[at])) return false;
    return true;
  }

  private node(node: Node, entry: Entry): boolean {
    switch (node.kind) {
      case 'number':
        return this.number(node, entry.first);
      case 'array':
      case 'word':
        return this.list(node, entry);
      case 'repeat':
        return this.repeat(node, entry);
      case 'choice':
        this.values.enter(node.branches[entry.first]);
        return this.block(node.branches[entry.first], entry.passes[0]);
      case 'require':
        return conjunctsOf(node.condition).every((part) => this.values.holds(part) || this.mend(part));
      case 'text':
        for (const word of node.words) this.output.word(word);
        return true;
      case 'line-end':
        this.output.endLine();
        return true;
    }
  }

  /** The cut, while the count that it cuts is the one in force. */
  private cutInForce(): Cut | undefined {
    const { cut } = this.edit;
    return cut && this.counted && this.latest[this.counted.order]?.cell === cut.cell ? cut : undefined;
  }

  private cutOf(count: Expression): Cut | undefined {
    const cut = this.cutInForce();
    return cut && this.counted && variablesIn(count).includes(this.counted) ? cut : undefined;
  }

  private wish(variable: Variable, cell: number, low: Whole): Whole {
    const { change, cut } = this.edit;
    const follower = this.followers.size > 0 ? this.followers.get(cell) : undefined;
    if (follower !== undefined) return follower;
    const value = change ? change(cell) : this.record.cells[cell];
    if (cell === cut?.cell) return subtract(value, cut.size);
    if (!cut?.renumbers || !this.positions.has(variable) || !this.cutInForce()) return value;
    return cut.relabel(value, low === 0 ? 0 : 1);
  }

  private number(variable: Variable, cell: number): boolean {
    const [low, high] = [this.values.number(variable.low), this.values.number(variable.high)];
    if (low > high) return false;
    const value =
      (variable.role === 'end' ? this.ends.pop() : undefined) ??
      within(variable, this.wish(variable, cell, low), low, high);
    this.values.set(variable, value);
    this.weigh(value);
    this.latest[variable.order] = { cell, value };
    if (variable.role !== 'counter') this.output.number(value, variable.places);
    return true;
  }

  private list(variable: Variable, entry: Entry): boolean {
    const items = this.itemsOf(variable, entry);
    if (!items) return false;
    let cells: Whole[] = [];
    if (items.length > 0) {
      const [low, high] = [this.values.number(variable.low), this.values.number(variable.high)];
      // Distinct values are squeezed into their range by rank, which keeps a permutation one.
      const wishOf = (item: number): Whole =>
        variable.distinct && this.edit.cut
          ? this.record.cells[entry.first + item]
          : this.wish(variable, entry.first + item, low);
      cells = items.map(wishOf);
      cells = variable.distinct ? squeezed(cells, low, high) : cells.map((wish) => within(variable, wish, low, high));
      if (variable.sorted) sortRising(cells);
      for (const value of cells) this.weigh(value);
      this.latest[variable.order] = { cell: entry.first + items[items.length - 1], value: cells[cells.length - 1] };
    }
    const value = valueOfCells(variable, cells);
    this.values.set(variable, value);
    this.output.list(value, variable.places);
    return true;
  }

  private weigh(value: Whole): void {
    this.cells++;
    this.weight = add(this.weight, magnitude(value));
  }

  private count(node: Variable | Repeat, entry: Entry): number {
    return node.counter && !this.number(node.counter, entry.counter) ? -1 : Number(this.values.number(node.count));
  }

  /** Which of a list's items stay. A list cannot grow. */
  private itemsOf(node: Variable | Repeat, entry: Entry): number[] | undefined {
    const count = this.count(node, entry);
    if (count < 0 || count > entry.length) return undefined;
    const cut = count < entry.length ? this.cutOf(node.count) : undefined;
    return cut ? cut.survivors(entry.length, count, Number(this.record.cells[cut.cell])) : firstItems(count);
  }

  private repeat(repeat: Repeat, entry: Entry): boolean {
    const items = repeat.graph ? this.edgesOf(repeat, repeat.graph, entry) : this.itemsOf(repeat, entry);
    if (!items) return false;
    this.values.startRepeat(repeat);
    for (const [pass, item] of items.entries()) {
      this.values.startPass(repeat, pass);
      if (!this.block(repeat.body, entry.passes[item])) return false;
      this.values.endPass(repeat);
    }
    return true;
  }

  /** The passes whose edges stay. Their new ends are left in `ends`, the next one last. */
  private edgesOf(repeat: Repeat, graph: Graph, entry: Entry): number[] | undefined {
    const { values, edit, record } = this;
    const count = this.count(repeat, entry);
    const low = values.number(graph.low);
    const size = Number(subtract(values.number(graph.high), low)) + 1;
    const vertex = ({ first }: Entry): number =>
      Number(subtract(edit.change ? edit.change(first) : record.cells[first], low));
    let edges: Edge[] = entry.passes.map(([from, to], pass) => ({ from: vertex(from), to: vertex(to), pass }));
    const [ofVertices, ofEdges] = [this.cutOf(graph.high), this.cutOf(repeat.count)];
    if (ofVertices) {
      edges = withoutVertices(
        graph,
        edges,
        (one) => ofVertices.removes(one),
        (one) => Number(ofVertices.relabel(one, 0)),
      );
    } else if (ofEdges) edges = keepingConnected(graph, edges, size, (at) => !ofEdges.removes(at));
    if (edges.some(({ from, to }) => Math.min(from, to) < 0 || Math.max(from, to) >= size)) return undefined;
    const follows = edges.length !== count && repeat.count.kind === 'name' && !(ofVertices && ofEdges);
    if (follows && repeat.count.kind === 'name' && this.follow(repeat.count.variable, edges.length)) return undefined;
    if (edges.length > count) edges = keepingConnected(graph, edges, size, (at) => at < count);
    if (edges.length !== count) return undefined;
    this.ends = edges.flatMap(({ from, to }) => [add(low, from), add(low, to)]).reverse();
    return edges.map(({ pass }) => pass);
  }

  /** Has a variable's latest cell take a value on the next try. False if that was tried already. */
  private follow(variable: Variable, value: Whole): boolean {
    const cell = this.latest[variable.order]?.cell;
    if (cell === undefined || this.followers.get(cell) === value) return false;
    this.followers.set(cell, value);
    this.mustRestart = true;
    return true;
  }

  /** Meets a comparison by moving a name, or a sum's last term, that is one whole side of it. */
  private mend(condition: Expression): boolean {
    if (condition.kind !== 'binary' || !['<', '<=', '=='].includes(condition.operator)) return false;
    const { operator, left, right } = condition;
    const sides = [
      [left, right, -1],
      [right, left, 1],
    ] as const;
    const movable = sides.flatMap(([side, other, away]) => {
      const name = side.kind === 'aggregate' && side.aggregate.kind === 'sum' ? side.aggregate.terms[0] : side;
      const named = name.kind === 'element' ? name.of : name;
      if (named.kind !== 'name' || named.variable.kind === 'word') return [];
      const latest = this.latest[named.variable.order];
      if (!latest || latest.cell === this.edit.cut?.cell) return [];
      const gap = subtract(this.values.number(other), this.values.number(side));
      const value = add(latest.value, operator === '<' ? add(gap, away) : gap);
      return [{ variable: named.variable, value, growth: subtract(magnitude(value), magnitude(latest.value)) }];
    });
    const [best] = movable.sort((a, b) => (a.growth < b.growth ? -1 : 1));
    return best !== undefined && this.follow(best.variable, best.value);
  }
}

function within(variable: Variable, wish: Whole, low: Whole, high: Whole): Whole {
  const value = clamp(wish, low, high);
  return admissible(variable, value, { low, high }) ?? value;
}

/** The nearest distinct values in a range that have the same order. Ties are broken by position. */
function squeezed(values: readonly Whole[], low: Whole, high: Whole): Whole[] {
  const ranked = firstItems(values.length).sort((a, b) => (values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : 0));
  const result = [...values];
  let floor = low;
  for (const [rank, at] of ranked.entries()) {
    result[at] = clamp(values[at], floor, subtract(high, values.length - 1 - rank));
    floor = add(result[at], 1);
  }
  return result;
}
