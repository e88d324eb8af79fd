import type { MatchingInput, MatchingResult } from '../../../src/engines/matching/index.js';

/** The first way in which a result fails to be a matching that its duals prove heaviest. */
export function certificateFault(input: MatchingInput, { weight, edges, duals }: MatchingResult): string | undefined {
  const chosen = edges.map((index) => input.edges[index]);
  if (new Set(chosen.flatMap(({ u, v }) => [u, v])).size !== 2 * edges.length) return 'a node is used twice';
  if (edges.length > (input.maxEdges ?? Infinity)) return 'too many edges';
  if (chosen.some((edge) => edge.weight <= 0)) return 'a useless edge is chosen';
  if (chosen.reduce((sum, edge) => sum + edge.weight, 0) !== weight) return 'the weight is not that of the edges';

  const all = [duals.cap, ...duals.nodes, ...duals.blossoms.map(({ dual }) => dual)];
  if (duals.nodes.length !== input.nodes) return 'not one dual for each node';
  if (!all.every((dual) => dual >= 0 && Number.isInteger(2 * dual))) return 'a dual is negative or no multiple of 1/2';
  if (input.maxEdges === undefined && duals.cap !== 0) return 'a dual for a cap that is not there';
  const place = new Map(duals.order.map((node, index) => [node, index]));
  if (place.size !== duals.order.length) return 'a node is listed twice';
  if (duals.blossoms.some(({ start, size }) => size % 2 === 0 || start < 0 || start + size > place.size)) {
    return 'a blossom is no odd set';
  }
  for (const [index, edge] of input.edges.entries()) {
    const places = [place.get(edge.u) ?? -1, place.get(edge.v) ?? -1];
    let cover = duals.cap + duals.nodes[edge.u] + duals.nodes[edge.v];
    if (edge.u === edge.v || cover >= edge.weight) continue;
    for (const { start, size, dual } of duals.blossoms) {
      if (places.every((at) => at >= start && at < start + size)) cover += dual;
    }
    if (cover < edge.weight) return `edge ${index} is not covered`;
  }
  const bound =
    duals.cap * (input.maxEdges ?? 0) +
    duals.nodes.reduce((sum, dual) => sum + dual, 0) +
    duals.blossoms.reduce((sum, { size, dual }) => sum + dual * ((size - 1) / 2), 0);
  return bound === weight ? undefined : `the duals add up to ${bound}, not ${weight}`;
}
