// Walking along some of a network's arcs, and telling the user of a walk that makes the answer unbounded.
import { InputError } from '../../text/input-error.js';
import { quoted } from '../../text/printable.js';
import type { Nodes } from '../input/nodes.js';
import type { Arcs } from './network.js';

export const UNREACHED = -1;
const START = -2;
const MOST_SHOWN = 20;

/** For each node, the arc by which a shortest way from `start` comes, taking only the arcs that are open. */
export function waysFrom(
  { nodes, from, to }: Arcs,
  start: number,
  isOpen: (arc: number) => boolean,
  isOpenBackwards: (arc: number) => boolean = () => false,
): Int32Array {
  // Step 2 * arc takes an arc forwards, and the next takes it backwards.
  const firstStep = new Int32Array(nodes).fill(-1);
  const nextStep = new Int32Array(2 * from.length);
  const list = (step: number, node: number): void => {
    nextStep[step] = firstStep[node];
    firstStep[node] = step;
  };
  for (let arc = from.length - 1; arc >= 0; arc--) {
    if (isOpen(arc)) list(2 * arc, from[arc]);
    if (isOpenBackwards(arc)) list(2 * arc + 1, to[arc]);
  }
  const wayIn = new Int32Array(nodes).fill(UNREACHED);
  wayIn[start] = START;
  const queue = [start];
  for (const node of queue) {
    for (let step = firstStep[node]; step >= 0; step = nextStep[step]) {
      const next = (step % 2 === 0 ? to : from)[step >> 1];
      if (wayIn[next] !== UNREACHED) continue;
      wayIn[next] = step >> 1;
      queue.push(next);
    }
  }
  return wayIn;
}

/** The arcs of a way that runs forwards to `end`; none if it was not reached. */
export function pathTo({ from }: Arcs, wayIn: Int32Array, end: number): number[] {
  const path: number[] = [];
  for (let arc = wayIn[end]; arc >= 0; arc = wayIn[from[arc]]) path.push(arc);
  return path.reverse();
}

export interface UsersArcs extends Arcs {
  readonly naming: Nodes;
  /** Which of the user's arcs this is. */
  placeOf(arc: number): number;
}

export function refuseUnlimitedPath(arcs: UsersArcs, path: readonly number[]): never {
  return refuseWalk(arcs, path, 'the flow is unbounded, since no capacity limits the path');
}

export function refuseWalk(arcs: UsersArcs, walk: readonly number[], fault: string): never {
  const shown = (node: number): string => {
    const label = arcs.naming.label(node);
    return typeof label === 'string' ? quoted(label) : String(label);
  };
  const nodes = abridged([arcs.from[walk[0]], ...walk.map((arc) => arcs.to[arc])], shown).join(' -> ');
  const places = abridged(walk, (arc) => `arcs[${arcs.placeOf(arc)}]`).join(', ');
  throw new InputError(`${fault} ${nodes} (${places})`, { field: 'arcs' });
}

function abridged(items: readonly number[], shown: (item: number) => string): string[] {
  if (items.length <= MOST_SHOWN) return items.map(shown);
  const half = MOST_SHOWN / 2;
  return [...items.slice(0, half).map(shown), '…', ...items.slice(-half).map(shown)];
}
