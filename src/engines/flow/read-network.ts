// What both flows read alike: nodes, the ends of arcs, a source and a sink.
import { InputError } from '../../text/input-error.js';
import { FieldGuard, type FieldNames } from '../input/fields.js';
import { Nodes } from '../input/nodes.js';
import { isObject, MOST_ARCS, refuse } from '../plain-data.js';
import type { Terminals } from './network.js';
import type { FlowArc, NamedNetwork, NumberedNetwork, SourceAndSink } from './types.js';

export type AnyNetwork<Arc> = NumberedNetwork<Arc> | NamedNetwork<Arc>;

/** Other libraries' names for our fields. */
export const TERMINAL_FIELDS: FieldNames = { source: ['s', 'from', 'start'], sink: ['t', 'to', 'target'] };
export const CAPACITY_NAMES = ['cap', 'upper', 'upperBound', 'ub', 'high', 'max', 'maxFlow', 'maxCapacity', 'limit'];

/** Reads the arcs one at a time, so that the caller can read its own fields of each in the same pass. */
export class ArcReader {
  readonly naming: Nodes;
  readonly from: Int32Array;
  readonly to: Int32Array;
  private readonly guard: FieldGuard;

  /** `fields` and `arcFields` are those that the call takes beside `nodes`, `arcs`, `from` and `to`. */
  constructor(input: AnyNetwork<unknown>, fields: FieldNames, arcFields: FieldNames) {
    new FieldGuard({ nodes: ['vertices', 'nodeCount'], arcs: ['edges', 'links'], ...fields }).check(input);
    this.naming = new Nodes(input.nodes);
    const { arcs } = input;
    if (!Array.isArray(arcs)) refuse('arcs', 'a list', arcs);
    if (arcs.length > MOST_ARCS) refuse('arcs', `at most ${MOST_ARCS} arcs`, arcs.length);
    this.from = new Int32Array(arcs.length);
    this.to = new Int32Array(arcs.length);
    this.guard = new FieldGuard({ from: ['u', 'source', 'tail'], to: ['v', 'target', 'head'], ...arcFields });
  }

  readEnds(arc: FlowArc<unknown>, index: number): void {
    if (!isObject(arc)) refuse(`arcs[${index}]`, 'an arc (an object)', arc);
    this.guard.check(arc, 'arcs', index);
    this.from[index] = this.naming.numberOf(arc.from, 'from', 'arcs', index);
    this.to[index] = this.naming.numberOf(arc.to, 'to', 'arcs', index);
  }

  /** After the arcs. */
  readTerminals(input: Partial<SourceAndSink<unknown>>): Terminals {
    const known = this.naming.count;
    const [source, sink] = (['source', 'sink'] as const).map((field) => {
      const node = this.naming.numberOf(input[field], field);
      // Most likely it is misspelt, and a flow of 0 would hide that.
      if (node >= known && known > 0) refuse(field, 'a name that an arc uses, or that nodes lists', input[field]);
      return node;
    });
    if (sink === source) refuse('sink', 'a node other than the source', input.sink);
    return { source, sink };
  }
}

export function checkIsNetwork(input: unknown): void {
  if (!isObject(input)) refuse('', 'a network (an object with nodes and arcs)', input);
}

export function refuseIgnored(field: string, advice: string): never {
  throw new InputError(`this field would be ignored; ${advice}`, { field });
}
