import type { Random } from '../../../structures/random.js';
import { times } from '../../common/testing.js';
import { toModel } from '../formats/json.js';
import { allowedPaths, bansOf } from '../model.js';
import { CheapestWays } from '../solver/network/ways.js';
import type { Instance, Path } from '../types.js';

/** An instance in the making. */
export class Sketch {
  private readonly paths: Path[] = [];

  constructor(
    private readonly random: Random,
    readonly points: number,
    readonly squads: number,
  ) {}

  add(from: number, to: number, value: number, banned: number[] = []): void {
    this.paths.push(banned.length > 0 ? { from, to, value, banned } : { from, to, value });
  }

  /** Each squad with that chance. */
  someSquads(chance: number): number[] {
    return times(this.squads, Number).filter(() => this.random.chance(chance));
  }

  allBut(squads: readonly number[]): number[] {
    return times(this.squads, Number).filter((squad) => !squads.includes(squad));
  }

  /** Lifts as few bans as let every squad reach the goal, then hides the structure by renumbering. */
  finish(start: number, goal: number): Instance {
    const { random, points, squads, paths } = this;
    const forest = toModel({ points, squads, start, goal, paths });
    const ways = new CheapestWays(forest);
    const everyPath = new Uint8Array(paths.length).fill(1);
    for (let squad = 0; squad < squads; squad++) {
      const allowed = allowedPaths(forest, bansOf(forest, squad));
      const bansMet = new Float64Array(allowed).map((mark) => 1 - mark);
      for (const path of ways.between(start, goal, everyPath, bansMet)) {
        if (!allowed[path]) paths[path].banned = paths[path].banned?.filter((other) => other !== squad);
      }
    }
    const name = random.permutation(points);
    const renamed = paths.map((path) => ({ ...path, from: name[path.from], to: name[path.to] }));
    return { points, squads, start: name[start], goal: name[goal], paths: random.shuffle(renamed) };
  }
}
