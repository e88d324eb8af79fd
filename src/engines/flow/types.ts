import type { Exactness } from '../input/grid.js';

export interface FlowArc<Node = number> {
  readonly from: Node;
  readonly to: Node;
  /** The most that the arc may carry; no limit if absent or `Infinity`. */
  readonly capacity?: number;
}

export interface CostArc<Node = number> extends FlowArc<Node> {
  /** For each unit of flow. It may be negative. */
  readonly cost: number;
  /** The least that the arc must carry; 0 if absent. A negative flow runs backwards, and earns the cost. */
  readonly lower?: number;
}

export interface NumberedNetwork<Arc = FlowArc> {
  /** How many there are. They are numbered from 0. */
  readonly nodes: number;
  readonly arcs: readonly Arc[];
}

export interface NamedNetwork<Arc = FlowArc<string>> {
  /** If absent, the names that the input uses. */
  readonly nodes?: readonly string[];
  readonly arcs: readonly Arc[];
}

export interface SourceAndSink<Node = number> {
  readonly source: Node;
  readonly sink: Node;
}

export interface Shipment<Node = number> extends SourceAndSink<Node> {
  /** How much to send; as much as possible if absent or `Infinity`. */
  readonly amount?: number;
}

export interface Supplies<Node = number> {
  /** What must flow out of each node less what flows in: positive at sources, negative at sinks. A name left out has 0. */
  readonly supply: Node extends string ? Readonly<Record<string, number>> : readonly number[];
}

export interface LargestFlow<Node = number> extends Exactness {
  value: number;
  /** The amount on each arc, in the order of `arcs`. None goes round in a circle, or into the source. */
  flow: number[];
  /**
   * The nodes on the source's side of a minimum cut, in their order. The capacities of the arcs that leave them add up
   * to `value`, which proves that no flow is larger. Of all such sets it is the smallest.
   */
  cut: Node[];
}

export interface CheapestFlow<Node = number> extends Exactness {
  status: 'optimal';
  cost: number;
  /** The amount on each arc, in the order of `arcs`. It goes round a cycle only for gain, or to meet a bound. */
  flow: number[];
  /**
   * One for each node. They prove that no flow is cheaper: `cost + potentials[from] - potentials[to]` is at least 0 on
   * every arc that could carry more, and at most 0 on every arc that could carry less. Any other flow differs by
   * cycles, round which the potentials cancel.
   */
  potentials: Node extends string ? Record<string, number> : number[];
}

export interface CheapestShipment<Node = number> extends CheapestFlow<Node> {
  /** What goes from the source to the sink. */
  value: number;
  /**
   * With no `amount`, why no flow is larger: these nodes hold the source and not the sink, and `value` is the
   * capacities of the arcs that leave them, less the lower bounds of those that enter.
   */
  cut?: Node[];
}

export interface NoFlow<Node = number> {
  status: 'infeasible';
  /**
   * Nodes, in their order, whose total supply is more than the capacities of the arcs that leave them, less the lower
   * bounds of those that enter. If the supplies do not add up to 0, it holds every node.
   */
  cut: Node[];
}

// The plainest calls: numbered nodes, a capacity on every arc, and supplies. Their fields are described above.

export interface MaxFlowArc extends FlowArc {
  readonly capacity: number;
}

export interface MaxFlowInput extends NumberedNetwork<MaxFlowArc>, SourceAndSink {}

export interface MaxFlowResult extends Pick<LargestFlow, 'value' | 'flow' | 'cut'> {}

export interface MinCostFlowArc extends CostArc {
  readonly capacity: number;
}

export interface MinCostFlowInput extends NumberedNetwork<MinCostFlowArc>, Supplies {}

export type MinCostFlowResult = Pick<CheapestFlow, 'status' | 'cost' | 'flow' | 'potentials'> | NoFlow;
