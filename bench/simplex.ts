// Circuits' own simplex beside HiGHS. Each linear program that a search poses is also put to a HiGHS model, which keeps
// its basis between them. Only HiGHS's runs are timed, not handing it the changes or reading its answer.
import type { Highs, Model } from 'highs';
import { toModel } from '../src/problems/circuits/formats/json.js';
import { openingOf } from '../src/problems/circuits/solver/opening.js';
import { DualSimplex } from '../src/problems/circuits/solver/simplex/dual-simplex.js';
import type { Inequality, LinearProgram } from '../src/problems/circuits/solver/simplex/linear-program.js';
import { searchSteps } from '../src/problems/circuits/solver/solve.js';
import { kinds } from '../src/problems/circuits/testing/generate.js';
import { loadHighs } from '../src/problems/expedition/solver/bound/highs.js';
import { runUntil } from '../src/problems/expedition/solver/scheduler.js';
import { Random } from '../src/structures/random.js';
import { cpuMs } from './cpu-clock.js';
import { type BenchOptions, startTable } from './table.js';

const KINDS = ['max-cover', 'max-overlap', 'beyond-overlap', 'beyond-cover'];
const CPU_MS_FOR_A_KIND = 2500;

/** Whether the two agreed on every bound. */
export async function benchSimplex({ seed }: BenchOptions): Promise<boolean> {
  const began = cpuMs();
  const highs = await loaded();
  console.log(`CPU time, of which loading HiGHS takes ${(cpuMs() - began).toFixed(0)} ms more.\n`);
  const printRow = startTable({ Kind: -14, Programs: 8, 'Ours ms': 7, 'HiGHS ms': 8, Ratio: 5, Differ: 6 });
  let allAgree = true;
  // Both are still being compiled in the first race.
  raceOn(highs, KINDS[0], seed);
  for (const name of KINDS) {
    const { programs, ourMs, theirMs, differences } = raceOn(highs, name, seed);
    printRow(name, programs, ourMs.toFixed(0), theirMs.toFixed(0), (theirMs / ourMs).toFixed(1), differences);
    allAgree &&= differences === 0;
  }
  return allAgree;
}

function raceOn(highs: Highs, name: string, seed: number): Race {
  const [kind] = kinds.filter((other) => other.name === name);
  const random = new Random(seed, name);
  const race = new Race(highs);
  while (!race.isOver) race.follow(searchSteps(openingOf(toModel(kind.make(random)[0]))));
  return race;
}

async function loaded(): Promise<Highs> {
  let highs: Highs | undefined;
  await runUntil(
    Infinity,
    undefined,
    (function* () {
      highs = yield* loadHighs();
    })(),
  );
  if (!highs) throw new Error('HiGHS could not be loaded');
  return highs;
}

class Race {
  programs = 0;
  ourMs = 0;
  theirMs = 0;
  differences = 0;
  private readonly endsAt = cpuMs() + CPU_MS_FOR_A_KIND;

  constructor(private readonly highs: Highs) {}

  get isOver(): boolean {
    return cpuMs() > this.endsAt;
  }

  /** Runs a search with a rival at the side of each of its simplexes. */
  follow(steps: Generator<void>): void {
    const rivals = new Map<DualSimplex, Rival>();
    const solve = Reflect.get(DualSimplex.prototype, 'solve');
    const both = (simplex: DualSimplex, cutoff: number): number => {
      const rival = rivals.get(simplex) ?? new Rival(this.highs, simplex.program);
      rivals.set(simplex, rival);
      rival.update(cutoff);
      const began = cpuMs();
      const ours = solve.call(simplex, cutoff);
      const between = cpuMs();
      const theirs = rival.solve();
      this.theirMs += cpuMs() - between;
      this.ourMs += between - began;
      this.programs++;
      if (Math.abs(Math.max(ours, cutoff) - Math.max(theirs, cutoff)) > 0.3) this.differences++;
      return ours;
    };
    DualSimplex.prototype.solve = function (this: DualSimplex, cutoff: number): number {
      return both(this, cutoff);
    };
    while (!this.isOver && !steps.next().done);
    DualSimplex.prototype.solve = solve;
    for (const { model } of rivals.values()) model.dispose();
  }
}

/** It minimises the negated gains, since only then can HiGHS stop at a cutoff as ours does. */
class Rival {
  readonly model: Model;
  private rows: Inequality[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly program: LinearProgram,
  ) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off' });
    this.model.addVars(new Float64Array(program.lower), new Float64Array(program.upper));
    for (const [variable, gain] of program.gains.entries()) this.model.changeColCost(variable, -gain);
  }

  update(cutoff: number): void {
    const { model, rows } = this;
    const { inequalities, lower, upper } = this.program;
    const present = new Set(inequalities);
    const dropped = [...rows.keys()].filter((row) => !present.has(rows[row]));
    if (dropped.length > 0) model.deleteRows({ kind: 'set', indices: dropped });
    for (const { plus, minus, limit } of inequalities.slice(rows.length - dropped.length)) {
      model.addRow(-Infinity, limit, {
        indices: [...plus, ...minus],
        values: [...plus.map(() => 1), ...minus.map(() => -1)],
      });
    }
    this.rows = [...inequalities];
    const limits = this.rows.map(({ limit }) => limit);
    model.changeRowsBounds(
      { kind: 'range', from: 0, to: limits.length - 1 },
      limits.map(() => -Infinity),
      limits,
    );
    model.changeColsBounds({ kind: 'range', from: 0, to: lower.length - 1 }, [...lower], [...upper]);
    model.options.set({ objective_bound: 0.01 - cutoff });
  }

  solve(): number {
    const isOptimal = this.model.run().modelStatus === this.highs.constants.modelStatus.optimal;
    return isOptimal ? -this.model.getObjectiveValue() : -Infinity;
  }
}
