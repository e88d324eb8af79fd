import { isWhole, MOST_NODES, refuse, refuseWhole } from '../plain-data.js';

/** The nodes of a graph, which the algorithms number from 0, and which the user may know by names. */
export class Nodes {
  /** If `nodes` was left out, this grows as names are met. */
  count = 0;
  /** Absent if the user numbers the nodes too. */
  readonly names?: string[];
  private readonly numbers = new Map<string, number>();
  private readonly isOpen: boolean;

  /** Takes the input's `nodes`: a count, a list of names, or nothing. */
  constructor(nodes: unknown) {
    this.isOpen = nodes === undefined;
    if (this.isOpen) this.names = [];
    else if (Array.isArray(nodes)) {
      if (nodes.length > MOST_NODES) refuse('nodes', `at most ${MOST_NODES} nodes`, nodes.length);
      this.names = [];
      for (const name of nodes as unknown[]) {
        if (typeof name !== 'string') refuse(`nodes[${this.count}]`, 'a name (a string)', name);
        if (this.numbers.has(name)) refuse(`nodes[${this.count}]`, 'a name that is not yet in the list', name);
        this.add(name);
      }
    } else if (isWhole(nodes, 0, MOST_NODES)) this.count = nodes;
    else refuseWhole('nodes', 'the number of nodes', 0, MOST_NODES, nodes);
  }

  /** The number of the node in `field`: a field of the whole input, or of the element of its `list` at `index`. */
  numberOf(node: unknown, field: string, list = '', index = 0): number {
    if (this.names === undefined) {
      if (typeof node === 'number' && node >>> 0 === node && node < this.count) return node;
    } else if (typeof node === 'string') {
      const number = this.numbers.get(node);
      if (number !== undefined) return number;
      if (this.isOpen && this.count < MOST_NODES) return this.add(node);
    }
    return this.refuseNode(node, list ? `${list}[${index}].${field}` : field);
  }

  /** A node as the user knows it. */
  label(node: number): number | string {
    return this.names ? this.names[node] : node;
  }

  labels(nodes: number[]): number[] | string[] {
    const { names } = this;
    return names ? nodes.map((node) => names[node]) : nodes;
  }

  /** A value for each node: the list itself, or an object in which each name, even `__proto__`, is an own field. */
  keyed<Value>(values: Value[]): Value[] | Record<string, Value> {
    return this.names ? Object.fromEntries(this.names.map((name, node) => [name, values[node]])) : values;
  }

  private add(name: string): number {
    this.names?.push(name);
    this.numbers.set(name, this.count);
    return this.count++;
  }

  private refuseNode(node: unknown, field: string): never {
    if (this.names === undefined) refuseWhole(field, 'a node', 0, this.count - 1, node);
    if (!this.isOpen) refuse(field, 'one of the names in nodes', node);
    if (typeof node === 'string') refuse(field, `one of at most ${MOST_NODES} names`, node);
    if (typeof node === 'number' && this.count === 0)
      refuse('nodes', 'the number of nodes, as they are numbered', undefined);
    return refuse(field, 'a name (a string)', node);
  }
}
