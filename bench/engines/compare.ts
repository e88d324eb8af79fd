// Our engines beside LEMON's, on the same instances. Both sides time building the graph and solving, not reading.
import { readFileSync, writeFileSync } from 'node:fs';
import { Random } from '../../src/structures/random.js';
import { compile, median, timeProcess, WORK } from '../process.js';
import { type BenchOptions, isChosen, startTable } from '../table.js';
import type { EngineTrials, Prepared } from './trial.js';

/** Once a trial has taken this long, more runs would add little. */
const ENOUGH_MS = 4000;

/** Whether all values were equal. */
export function benchEngines(engines: readonly EngineTrials[], options: BenchOptions): boolean {
  const chosen = engines.filter(({ engine }) => isChosen(options, engine));
  const sources = [...new Set(chosen.map(({ source }) => source))];
  const programs = sources.map((source) => compile(`bench/engines/${source}`, '-llemon'));
  if (programs.includes(undefined)) {
    console.log("Skipped: the comparison needs a C++ compiler and LEMON (Debian's liblemon-dev).");
    return true;
  }
  const printRow = startTable({ Engine: -17, Family: -16, Arcs: 8, 'Ours ms': 7, 'LEMON ms': 8, Ratio: 5, Value: -7 });
  let allEqual = true;
  for (const { engine, source, trials } of chosen) {
    for (const trial of trials) {
      const prepared = trial.prepare(new Random(options.seed, trial.family));
      const { ours, lemon, equal } = timeBoth(prepared, programs[sources.indexOf(source)] ?? '', options.runs);
      allEqual &&= equal;
      const times = [ours.toFixed(0), lemon.toFixed(0), (ours / lemon).toFixed(2)];
      printRow(engine, trial.family, prepared.arcs, ...times, equal ? 'same' : 'DIFFERS');
    }
  }
  return allEqual;
}

function timeBoth(
  { text, run }: Prepared,
  program: string,
  runs: number,
): { ours: number; lemon: number; equal: boolean } {
  const [input, output] = [`${WORK}/input.txt`, `${WORK}/lemon.out`];
  writeFileSync(input, text);
  const ours: number[] = [];
  const lemon: number[] = [];
  let equal = true;
  for (const began = performance.now(); ours.length < runs && performance.now() - began < ENOUGH_MS; ) {
    const start = performance.now();
    const value = run();
    ours.push(performance.now() - start);
    timeProcess([program], input, output);
    const [lemonValue, milliseconds] = readFileSync(output, 'utf8').trim().split(/\s+/).map(Number);
    lemon.push(milliseconds);
    equal &&= value === lemonValue;
  }
  return { ours: median(ours), lemon: median(lemon), equal };
}
