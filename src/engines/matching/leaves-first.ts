import { type Neighbours, NOBODY } from './neighbours.js';

/**
 * Each vertex's mate in a greedy matching, after Karp and Sipser. Matching a leaf, which has one unmatched neighbour
 * left, is never a mistake. Only when there is no leaf is a vertex matched on a guess.
 */
export function matchLeavesFirst(graph: Neighbours): Int32Array {
  const greedy = new Greedy(graph);
  greedy.run();
  return greedy.mate;
}

class Greedy {
  readonly mate: Int32Array;
  /** How many arcs lead from an unmatched vertex to others. It is at most 0 for a matched one. */
  private readonly degree: Int32Array;
  private readonly leaves: Int32Array;
  private leafCount = 0;

  constructor(private readonly graph: Neighbours) {
    const { vertices, firstArc } = graph;
    this.mate = new Int32Array(vertices).fill(NOBODY);
    this.degree = new Int32Array(vertices);
    this.leaves = new Int32Array(vertices);
    for (let vertex = 0; vertex < vertices; vertex++) {
      this.degree[vertex] = firstArc[vertex + 1] - firstArc[vertex];
      if (this.degree[vertex] === 1) this.leaves[this.leafCount++] = vertex;
    }
  }

  run(): void {
    const { vertices } = this.graph;
    for (let next = 0; next < vertices; ) this.match(this.leafCount > 0 ? this.leaves[--this.leafCount] : next++);
  }

  /** Takes the neighbour with the fewest other choices. */
  private match(vertex: number): void {
    const { degree, mate } = this;
    if (degree[vertex] <= 0) return;
    const { firstArc, heads } = this.graph;
    let chosen = NOBODY;
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      const head = heads[arc];
      if (degree[head] > 0 && (chosen === NOBODY || degree[head] < degree[chosen])) chosen = head;
    }
    mate[vertex] = chosen;
    mate[chosen] = vertex;
    degree[vertex] = 0;
    degree[chosen] = 0;
    this.withdraw(vertex);
    this.withdraw(chosen);
  }

  private withdraw(vertex: number): void {
    const { firstArc, heads } = this.graph;
    for (let arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (--this.degree[heads[arc]] === 1) this.leaves[this.leafCount++] = heads[arc];
    }
  }
}
